package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.fit.model.Joins;

/**
 * Finds the places that belong together. Masters that match say so themselves: the same segment, at
 * the same parameter. In others, the nodes of their fits are paired by {@link Correspondence}, and
 * what lies between two pairs by its share of the length.
 *
 * @param agreement how far the directions of two smooth nodes may differ for that
 */
record Knots(List<OwnFit> masterFits, boolean matched, double agreement) {
  /** The number of places on either side at which a partner is sought. */
  private static final int PROBES = 8;

  /**
   * A knot for every node of every master's fit, in order; empty if the fits are too unlike. On a
   * ring, the last knot is the first again.
   */
  Optional<List<Knot>> all() {
    int lead =
        masterFits.indexOf(Collections.max(masterFits, Comparator.comparingInt(OwnFit::size)));
    return ofLead(lead).map(this::fromBest).map(this::withOrphans);
  }

  /** The knots at the nodes of one master. */
  private Optional<List<Knot>> ofLead(int lead) {
    List<List<MasterNode>> columns = new ArrayList<>();
    List<MasterNode> own =
        IntStream.rangeClosed(0, masterFits.get(lead).size())
            .mapToObj(masterFits.get(lead)::node)
            .toList();
    for (int m = 0; m < masterFits.size(); m++) {
      OwnFit masterFit = masterFits.get(m);
      Optional<List<MasterNode>> column =
          m == lead
              ? Optional.of(matched ? own.stream().map(masterFit::within).toList() : own)
              : matched
                  ? Optional.of(
                      own.stream().map(masterNode -> masterFit.at(masterNode.at())).toList())
                  : partners(masterFits.get(lead), masterFit);
      if (column.isEmpty()) {
        return Optional.empty();
      }
      columns.add(column.get());
    }
    return Optional.of(
        IntStream.range(0, own.size())
            .mapToObj(i -> new Knot(columns.stream().map(column -> column.get(i)).toList()))
            .toList());
  }

  /** For each node of the lead from its first, the node in another master. */
  private Optional<List<MasterNode>> partners(OwnFit lead, OwnFit other) {
    return Correspondence.of(lead.contour.drawn(), other.contour.drawn(), agreement)
        .map(
            found -> {
              List<Correspondence.Pair> pairs = found.pairs();
              List<MasterNode> nodes = new ArrayList<>(List.of(other.node(pairs.get(0).second())));
              for (int i = 1; i < pairs.size(); i++) {
                Correspondence.Pair from = pairs.get(i - 1);
                Correspondence.Pair to = pairs.get(i);
                for (int node = from.first() + 1; node < to.first(); node++) {
                  MasterNode own = lead.node(node);
                  double share =
                      share(lead, lead.node(from.first()), lead.node(to.first()), own.at());
                  nodes.add(
                      partner(
                          other,
                          nodes.get(nodes.size() - 1),
                          other.node(from.second()),
                          other.node(to.second()),
                          own,
                          share));
                }
                nodes.add(other.node(to.second()));
              }
              int first = (lead.size() - pairs.get(0).first()) % lead.size();
              return rotated(nodes, first, masterNode -> lapped(other, masterNode));
            });
  }

  /** A ring whose last item is its first a lap later, started at another item. */
  private static <T> List<T> rotated(List<T> ring, int first, UnaryOperator<T> lapped) {
    return Stream.concat(ring.stream().skip(first), ring.stream().skip(1).limit(first).map(lapped))
        .toList();
  }

  private static MasterNode lapped(OwnFit masterFit, MasterNode masterNode) {
    return masterNode.standingFor(masterNode.at() + masterFit.input.size());
  }

  /** A ring starts at the knot with the most votes, since its first knot always stays. */
  private List<Knot> fromBest(List<Knot> knots) {
    int best = knots.indexOf(Collections.max(knots, Comparator.comparingInt(Knot::votes)));
    return masterFits.get(0).isRing()
        ? rotated(knots, best, knot -> knot(m -> lapped(masterFits.get(m), knot.in(m))))
        : knots;
  }

  private Knot knot(IntFunction<MasterNode> ofMaster) {
    return new Knot(IntStream.range(0, masterFits.size()).mapToObj(ofMaster).toList());
  }

  private List<Knot> withOrphans(List<Knot> given) {
    List<Knot> knots = new ArrayList<>(given);
    for (int m = 0; m < masterFits.size(); m++) {
      OwnFit masterFit = masterFits.get(m);
      int master = m;
      Set<Integer> taken =
          knots.stream().map(knot -> knot.in(master).node()).collect(Collectors.toSet());
      double start = knots.get(0).in(m).at();
      for (int node = 0; node < masterFit.size(); node++) {
        if (!taken.contains(node)) {
          MasterNode masterNode = masterFit.node(node);
          double at =
              masterNode.at()
                  - Math.floor((masterNode.at() - start) / masterFit.input.size())
                      * masterFit.input.size();
          int next = 1;
          while (next + 1 < knots.size() && knots.get(next).in(m).at() < at) {
            next++;
          }
          knots.add(
              next, between(knots.get(next - 1), knots.get(next), m, masterNode.standingFor(at)));
        }
      }
    }
    return knots;
  }

  /** The knot between two others at which one master has this node. */
  Knot between(Knot from, Knot to, int master, MasterNode masterNode) {
    double share = share(masterFits.get(master), from.in(master), to.in(master), masterNode.at());
    return knot(
        m ->
            m == master
                ? (matched ? masterFits.get(m).within(masterNode) : masterNode)
                : matched
                    ? masterFits.get(m).at(masterNode.at())
                    : partner(
                        masterFits.get(m), from.in(m), from.in(m), to.in(m), masterNode, share));
  }

  private static double share(OwnFit masterFit, MasterNode from, MasterNode to, double at) {
    double start = masterFit.input.lengthAt(from.at());
    double length = masterFit.input.lengthAt(to.at()) - start;
    return length > 0 ? (masterFit.input.lengthAt(at) - start) / length : 0;
  }

  /**
   * The partner of a node that lies at a share of the way between two pairs, after {@code last}. On
   * a curve, that is the place near there which faces the same way, so that no instance kinks.
   */
  private static MasterNode partner(
      OwnFit masterFit,
      MasterNode last,
      MasterNode from,
      MasterNode to,
      MasterNode masterNode,
      double share) {
    double room = Math.min(share, 1 - share) / 2;
    MasterNode plain = atShare(masterFit, from, to, share);
    MasterNode best =
        IntStream.rangeClosed(-PROBES, masterNode.isSmooth() ? PROBES : -PROBES - 1)
            .mapToObj(k -> atShare(masterFit, from, to, share + room * k / PROBES))
            .filter(each -> each.at() > last.at() && each.node() == plain.node())
            .min(Comparator.comparingDouble(each -> each.out().angleTo(masterNode.out())))
            .filter(
                each ->
                    each.out().angleTo(masterNode.out())
                        < plain.out().angleTo(masterNode.out()) - Joins.SMOOTH)
            .orElse(plain);
    return best.at() < last.at() ? last : best;
  }

  /** The node at a share of the input's length between two others. */
  static MasterNode atShare(OwnFit masterFit, MasterNode from, MasterNode to, double share) {
    double start = masterFit.input.lengthAt(from.at());
    double at =
        masterFit.input.parameterAt(start + share * (masterFit.input.lengthAt(to.at()) - start));
    return masterFit.at(Math.max(from.at(), Math.min(to.at(), at)));
  }
}
