package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;

/** Sorts outlines into sets of copies. Each is compared with just a few of about its size. */
final class CopyDetector {
  /** The shapes that are looked at on either side in size, and the most that are compared. */
  private static final int NEIGHBOURS = 24;

  private static final int COMPARED = 3;

  private record Size(double radius, int index) {}

  private final NavigableMap<Size, List<ShapeInstance>> bySize =
      new TreeMap<>(Comparator.comparingDouble(Size::radius).thenComparingInt(Size::index));
  private final List<List<ShapeInstance>> sets = new ArrayList<>();

  private CopyDetector() {}

  /** The sets, in each of which a pose takes the first outline to the member. */
  static List<List<ShapeInstance>> among(List<ShapeInstance> outlines) {
    CopyDetector copies = new CopyDetector();
    outlines.forEach(copies::add);
    return copies.sets;
  }

  private void add(ShapeInstance outline) {
    ShapeDescriptor own = outline.descriptor();
    Size size = new Size(own.radius, outline.index());
    boolean free = own.input.rules().walls.all().isEmpty();
    for (List<ShapeInstance> set : free ? mostAlike(own, size) : List.<List<ShapeInstance>>of()) {
      Optional<Affine> motion = motion(set.get(0).descriptor(), own);
      if (motion.isPresent()) {
        set.add(outline.posed(motion.get()));
        return;
      }
    }
    List<ShapeInstance> set = new ArrayList<>(List.of(outline));
    sets.add(set);
    if (free) {
      bySize.put(size, set);
    }
  }

  private List<List<ShapeInstance>> mostAlike(ShapeDescriptor own, Size size) {
    List<List<ShapeInstance>> near = new ArrayList<>();
    for (NavigableMap<Size, List<ShapeInstance>> side :
        List.of(bySize.headMap(size, false).descendingMap(), bySize.tailMap(size, false))) {
      Iterator<List<ShapeInstance>> sides = side.values().iterator();
      for (int k = 0; k < NEIGHBOURS && sides.hasNext(); k++) {
        List<ShapeInstance> set = sides.next();
        ShapeDescriptor other = set.get(0).descriptor();
        if (Math.abs(other.radius - own.radius) > own.doubt()) {
          break;
        }
        if (other.input.track().ring == own.input.track().ring
            && other.distance(own) <= own.doubt()) {
          near.add(set);
        }
      }
    }
    near.sort(Comparator.comparingDouble(set -> set.get(0).descriptor().distance(own)));
    return near.subList(0, Math.min(COMPARED, near.size()));
  }

  /** Square motions come first. Other angles would lose the extrema, if those are asked for. */
  private static Optional<Affine> motion(ShapeDescriptor first, ShapeDescriptor copy) {
    for (Affine square : Isometries.SQUARE) {
      Optional<Affine> motion = Registration.of(first, copy, square, false);
      if (motion.isPresent()) {
        return motion;
      }
    }
    return Stream.of(false, true)
        .filter(mirrored -> !copy.input.request().extrema())
        .flatMap(mirrored -> first.motionsOnto(copy, mirrored).stream())
        .flatMap(like -> Registration.of(first, copy, like, true).stream())
        .findFirst();
  }
}
