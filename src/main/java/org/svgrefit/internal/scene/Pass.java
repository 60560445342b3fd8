package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Topology;

/** One refit of a plane's figures, from choosing what to fit to mending crossings. */
final class Pass {
  /** Tightening reaches the input in fewer rounds than this; after that, whole borders stay. */
  private static final int MOST_ROUNDS = 48;

  /** Under this many segments, threads cost more to start than they save. */
  private static final int WORTH_THREADS = 2000;

  final List<Terms> terms = new ArrayList<>();

  /** For each figure, one strand a contour. */
  final List<List<Strand>> strands = new ArrayList<>();

  final double[] pixels;
  private final int jobs;
  private final Map<Strand, Redrawn> redrawn = new HashMap<>();

  Pass(List<Figure> figures, Space space, RefitOptions options) {
    double size = Plane.size(figures, space);
    pixels = Pixels.of(figures);
    for (int i = 0; i < pixels.length; i++) {
      Terms own = new Terms(figures.get(i), space, options, size, pixels[i]);
      terms.add(own);
      strands.add(
          figures.get(i).contours().stream().map(contour -> new Strand(contour, own)).toList());
    }
    List<Strand> all = strands.stream().flatMap(List::stream).toList();
    int work = all.stream().mapToInt(strand -> strand.chosen.cardinality()).sum();
    jobs = work < WORTH_THREADS ? 1 : options.jobs();
    if (work > 0) {
      fit(all, options.topology() == Topology.KEEP);
    }
    all.forEach(Strand::release);
  }

  private void fit(List<Strand> all, boolean together) {
    Network network = new Network(all, together);
    Overlaps overlaps = new Overlaps();
    if (together) {
      Coincidences.part(network, overlaps);
    }
    Junctions junctions = new Junctions(network);
    List<Border> borders = new Borders(network, junctions).all;
    network.close();
    List<Border> free = borders.stream().filter(border -> border.free).toList();
    Workers.each(free, jobs, border -> border.fit(network.radius));
    Joints.smooth(borders);
    Workers.each(free, jobs, Border::finish);
    if (together && free.stream().anyMatch(Border::isFitted)) {
      untangle(new Crossings(borders, overlaps), new Nesting(all));
    }
    Map<Terms, Integer> digits = new HashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      digits.put(terms.get(i), digits(i));
    }
    for (Route route : network.routes) {
      if (route.strand.isChanged()) {
        redrawn.put(
            route.strand,
            Assembly.of(route, junctions, digits.getOrDefault(route.strand.terms, 0)));
      }
    }
  }

  private static void untangle(Crossings crossings, Nesting nesting) {
    boolean changed = true;
    for (int round = 0; changed; round++) {
      Map<Border, BitSet> offenders = crossings.find();
      if (offenders.isEmpty() || !mend(offenders, round)) {
        offenders.clear();
        nesting.find(offenders);
        changed = mend(offenders, round);
      }
    }
  }

  private static boolean mend(Map<Border, BitSet> offenders, int round) {
    boolean changed = false;
    for (Map.Entry<Border, BitSet> offender : offenders.entrySet()) {
      changed |=
          round < MOST_ROUNDS
              ? offender.getKey().tighten(offender.getValue())
              : offender.getKey().keep();
    }
    return changed;
  }

  /** The most digits after the point in a figure's new numbers. */
  int digits(int figure) {
    double largest = 0;
    for (Strand strand : strands.get(figure)) {
      double placed =
          strand.outline.controlBox().reach() / strand.terms.figure.placement().stretch();
      largest =
          strand.workable
              ? Math.max(largest, Math.max(placed, strand.contour.outline().controlBox().reach()))
              : largest;
    }
    return terms.get(figure).mostDigits(largest);
  }

  /** A strand's new outline, if it has changed. */
  Optional<Redrawn> redrawn(Strand strand) {
    return Optional.ofNullable(redrawn.get(strand));
  }

  boolean hasChanged() {
    return !redrawn.isEmpty();
  }

  /** Replaces what a strand is to become. */
  void redraw(Strand strand, Redrawn outline) {
    redrawn.put(strand, outline);
  }
}
