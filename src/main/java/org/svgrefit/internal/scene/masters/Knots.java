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
 */
record Knots(List<OwnFit> masterFits, boolean matched) {
  /** A partner is sought at this many places on either side. */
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
      OwnFit guide = masterFits.get(m);
      Optional<List<MasterNode>> column =
          m == lead
              ? Optional.of(matched ? own.stream().map(guide::within).toList() : own)
              : matched
                  ? Optional.of(own.stream().map(joint -> guide.at(joint.at())).toList())
                  : partners(masterFits.get(lead), guide);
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

  /** For each node of the lead from its first, the joint in another master. */
  private static Optional<List<MasterNode>> partners(OwnFit lead, OwnFit other) {
    return Correspondence.of(lead.contour.drawn(), other.contour.drawn())
        .map(
            found -> {
              List<Correspondence.Pair> pairs = found.pairs();
              List<MasterNode> joints = new ArrayList<>(List.of(other.node(pairs.get(0).second())));
              for (int i = 1; i < pairs.size(); i++) {
                Correspondence.Pair from = pairs.get(i - 1);
                Correspondence.Pair to = pairs.get(i);
                for (int node = from.first() + 1; node < to.first(); node++) {
                  MasterNode own = lead.node(node);
                  double share =
                      share(lead, lead.node(from.first()), lead.node(to.first()), own.at());
                  joints.add(
                      partner(
                          other,
                          joints.get(joints.size() - 1),
                          other.node(from.second()),
                          other.node(to.second()),
                          own,
                          share));
                }
                joints.add(other.node(to.second()));
              }
              int first = (lead.size() - pairs.get(0).first()) % lead.size();
              return rotated(joints, first, joint -> lapped(other, joint));
            });
  }

  /** A ring whose last item is its first a lap later, started at another item. */
  private static <T> List<T> rotated(List<T> ring, int first, UnaryOperator<T> lapped) {
    return Stream.concat(ring.stream().skip(first), ring.stream().skip(1).limit(first).map(lapped))
        .toList();
  }

  private static MasterNode lapped(OwnFit guide, MasterNode joint) {
    return joint.standingFor(joint.at() + guide.input.size());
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
      OwnFit guide = masterFits.get(m);
      int master = m;
      Set<Integer> taken =
          knots.stream().map(knot -> knot.in(master).node()).collect(Collectors.toSet());
      double start = knots.get(0).in(m).at();
      for (int node = 0; node < guide.size(); node++) {
        if (!taken.contains(node)) {
          MasterNode joint = guide.node(node);
          double at =
              joint.at()
                  - Math.floor((joint.at() - start) / guide.input.size()) * guide.input.size();
          int next = 1;
          while (next + 1 < knots.size() && knots.get(next).in(m).at() < at) {
            next++;
          }
          knots.add(next, between(knots.get(next - 1), knots.get(next), m, joint.standingFor(at)));
        }
      }
    }
    return knots;
  }

  /** The knot between two others at which one master has this joint. */
  Knot between(Knot from, Knot to, int master, MasterNode joint) {
    double share = share(masterFits.get(master), from.in(master), to.in(master), joint.at());
    return knot(
        m ->
            m == master
                ? (matched ? masterFits.get(m).within(joint) : joint)
                : matched
                    ? masterFits.get(m).at(joint.at())
                    : partner(masterFits.get(m), from.in(m), from.in(m), to.in(m), joint, share));
  }

  private static double share(OwnFit guide, MasterNode from, MasterNode to, double at) {
    double start = guide.input.lengthAt(from.at());
    double length = guide.input.lengthAt(to.at()) - start;
    return length > 0 ? (guide.input.lengthAt(at) - start) / length : 0;
  }

  /**
   * The partner of a joint that lies at a share of the way between two pairs, after {@code last}.
   * On a curve, that is the place near there which faces the same way, so that no instance kinks.
   */
  private static MasterNode partner(
      OwnFit guide,
      MasterNode last,
      MasterNode from,
      MasterNode to,
      MasterNode joint,
      double share) {
    double room = Math.min(share, 1 - share) / 2;
    MasterNode plain = atShare(guide, from, to, share);
    MasterNode best =
        IntStream.rangeClosed(-PROBES, joint.isSmooth() ? PROBES : -PROBES - 1)
            .mapToObj(k -> atShare(guide, from, to, share + room * k / PROBES))
            .filter(each -> each.at() > last.at() && each.node() == plain.node())
            .min(Comparator.comparingDouble(each -> each.out().angleTo(joint.out())))
            .filter(
                each ->
                    each.out().angleTo(joint.out())
                        < plain.out().angleTo(joint.out()) - Joins.SMOOTH)
            .orElse(plain);
    return best.at() < last.at() ? last : best;
  }

  /** The joint at a share of the input's length between two others. */
  static MasterNode atShare(OwnFit guide, MasterNode from, MasterNode to, double share) {
    double start = guide.input.lengthAt(from.at());
    double at = guide.input.parameterAt(start + share * (guide.input.lengthAt(to.at()) - start));
    return guide.at(Math.max(from.at(), Math.min(to.at(), at)));
  }
}
