package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.prepare.Noise;

/** Makes a rounded shape as symmetric as it was before, wherever its motions keep the grid. */
public final class SymmetricRounding {
  private SymmetricRounding() {}

  /** The rounded template, in which each point is the image of the first among its images. */
  public static Template of(
      Template exact, List<Segment> rounded, ShapeGroup group, DecimalGrid grid) {
    List<Point> ideal = controls(exact.segments(), exact.closed());
    List<Point> points = controls(rounded, exact.closed());
    int size = ideal.size();
    Affine pose = group.onTrack();
    BitSet settled = new BitSet();
    List<Affine> motions =
        group.symmetry().motions().stream()
            .map(motion -> pose.after(motion).after(pose.inverse()))
            .filter(motion -> Isometries.keeps(grid, motion, ideal.get(0)))
            .toList();
    int[] firsts = new int[motions.size()];
    for (int k = 0; k < firsts.length; k++) {
      Point image = motions.get(k).apply(ideal.get(0));
      IntPredicate isImage = i -> ideal.get(i).distance(image) < Noise.LEAST;
      firsts[k] = IntStream.range(0, size).filter(isImage).findFirst().orElse(-1);
    }
    for (int i = settled.nextClearBit(0); i < size; i = settled.nextClearBit(i)) {
      settled.set(i);
      for (int k = 1; k < motions.size(); k++) {
        boolean reverses = Isometries.mirrors(motions.get(k)) || !exact.closed();
        int image = Math.floorMod(firsts[k] + (reverses ? -i : i), size);
        if (firsts[k] >= 0
            && !settled.get(image)
            && ideal.get(image).distance(motions.get(k).apply(ideal.get(i))) < Noise.LEAST) {
          points.set(image, grid.near(motions.get(k).apply(points.get(i)), 0, 0));
          settled.set(image);
        }
      }
    }
    List<Segment> segments = new ArrayList<>();
    int at = 0;
    for (Segment segment : rounded) {
      int first = at;
      segments.add(
          Segment.of(
              IntStream.range(0, segment.points().size())
                  .mapToObj(k -> points.get((first + k) % size))
                  .toList()));
      at += segment.points().size() - 1;
    }
    return exact.drawn(segments);
  }

  private static List<Point> controls(List<Segment> segments, boolean closed) {
    List<Point> points = new ArrayList<>(List.of(segments.get(0).start()));
    segments.forEach(
        segment -> points.addAll(segment.points().subList(1, segment.points().size())));
    return points.subList(0, points.size() - (closed ? 1 : 0));
  }
}
