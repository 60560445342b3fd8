package org.svgrefit.plane;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /**
   * Makes sure that a second run changes nothing. Fitting the result again could save more, but
   * would measure from the wrong input, so whatever that would change is sealed against it.
   */
  void settle(Space space, RefitOptions options) {
    boolean sealed = true;
    while (sealed) {
      Pass second =
          new Pass(
              IntStream.range(0, terms.size()).mapToObj(this::result).toList(), space, options);
      sealed = false;
      for (int i = 0; i < strands.size() && second.hasChanged(); i++) {
        for (int k = 0; k < strands.get(i).size(); k++) {
          Strand again = second.strands.get(i).get(k);
          Strand strand = strands.get(i).get(k);
          BitSet sampled =
              second.redrawn(again).isPresent()
                  ? Sampling.of(again.outline, again.terms)
                  : new BitSet();
          if (!sampled.isEmpty()) {
            redrawn.put(
                strand,
                redrawn(strand)
                    .orElseGet(() -> Redrawn.asItIs(strand.contour.outline()))
                    .sealedAgainst(sampled));
            sealed = true;
          }
        }
      }
    }
  }

  private Figure result(int index) {
    Figure figure = terms.get(index).figure;
    List<Contour> contours =
        strands.get(index).stream()
            .map(
                strand ->
                    redrawn(strand)
                        .map(drawn -> drawn.asContour(strand.contour))
                        .orElse(strand.contour))
            .toList();
    return new Figure(
        contours,
        figure.digits(),
        figure.placement(),
        figure.magnification(),
        figure.needs(Figure.Care.JOINED)
            ? figure.care().stream()
                .filter(care -> care != Figure.Care.JOINED)
                .collect(Collectors.toSet())
            : figure.care());
  }
}
