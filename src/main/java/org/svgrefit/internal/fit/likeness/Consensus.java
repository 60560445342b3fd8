package org.svgrefit.internal.fit.likeness;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.Observations;
import org.svgrefit.internal.fit.prepare.Prepared;

/**
 * All the traces of one shape as a single input. Its guide is their mean. Its band is the one that
 * they all share, so that a fit to it holds for each; or the widest, to see what the data alone
 * says.
 *
 * @param input the pooled track, where the family's first member lies
 * @param seen the pooled observations
 */
public record Consensus(Prepared input, Observations seen) {
  /** Traces are compared at this many places in each grain of their noise. */
  private static final double PER_GRAIN = 2;

  /** Where the common band is narrower than this, the traces disagree. */
  private static final double LEAST_ROOM = 0.12;

  /** Traces further apart than this have no band in common. */
  private static final double APART = 2.5;

  /** The band is observed where a curve this far from the guide would leave it. */
  private static final double BINDING = 0.7;

  /** The offsets that a curve may have. */
  private record Band(double low, double high) {
    double room() {
      return (high - low) / 2;
    }

    Band around(Band other) {
      return new Band(Math.min(low, other.low), Math.max(high, other.high));
    }

    Band within(Band other) {
      return new Band(Math.max(low, other.low), Math.min(high, other.high));
    }
  }

  /** The errors of traces are partly alike, so n of them say only as much as n to this power. */
  private static final double INDEPENDENCE = 0.3;

  /** The most room that a band is given. */
  private static final double WIDEST = 2;

  /** What the traces say at one place. Offsets are measured along the normal, from the origin. */
  private static final class Station {
    final Point origin;
    final Point normal;
    Point guides = Motions.ORIGIN;
    Point observed = Motions.ORIGIN;
    double weight;
    Band widest = new Band(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    Band shared = new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Station(Point origin, Point normal) {
      this.origin = origin;
      this.normal = normal;
    }

    /** Where it is within the slack of a track, about a position on that. */
    Band band(Track track, double at, Affine back) {
      double room = back.stretch() * track.slackAt(at);
      double offset = back.apply(track.point(at)).minus(origin).dot(normal);
      double lowest = offset - room;
      double highest = offset + room;
      for (int vertex = track.vertexAfter(at - 1), last = track.vertexBefore(at + 1);
          vertex <= last;
          vertex++) {
        Point away = back.apply(track.vertices.held(track.wrap(vertex))).minus(origin);
        double square = room * room - away.cross(normal) * away.cross(normal);
        if (square > 0) {
          lowest = Math.min(lowest, away.dot(normal) - Math.sqrt(square));
          highest = Math.max(highest, away.dot(normal) + Math.sqrt(square));
        }
      }
      return new Band(lowest, highest);
    }

    /** Where it comes near enough to a vertex that juts out in a direction. */
    Band reaching(Point vertex, Point outward, double room) {
      double offset = vertex.minus(origin).dot(normal);
      return outward.dot(normal) > 0
          ? new Band(offset - room, Double.POSITIVE_INFINITY)
          : new Band(Double.NEGATIVE_INFINITY, offset + room);
    }

    /** The middle of the band, across from a point. */
    Point middle(Band band, Point beside) {
      return beside.plus(
          normal.times((band.low + band.high) / 2 - beside.minus(origin).dot(normal)));
    }
  }

  /** Exact data needs no pooling: one trace says all, and a mean of chords would say less. */
  static List<Consensus> of(Family family) {
    Prepared lead = family.lead().input();
    if (family.lead().silhouette().isExact()) {
      return List.of(new Consensus(lead, Observations.of(lead)));
    }
    Track track = lead.track();
    double[] knots = Coupling.knots(track, lead.noise().grain() / PER_GRAIN);
    Station[] stations = new Station[knots.length];
    Arrays.setAll(
        stations,
        i ->
            track.ring && i == knots.length - 1
                ? stations[0]
                : new Station(track.guide(knots[i]), track.direction(knots[i], 1).perpendicular()));
    List<Affine> motions = family.symmetry().motions();
    for (Member member : family.members()) {
      Observations seen = Observations.of(member.input());
      for (Affine motion : motions) {
        Affine map =
            Matching.between(
                lead,
                member.input(),
                member.pose().after(motion).after(family.lead().pose().inverse()));
        Optional<Coupling> coupling =
            Coupling.of(Coupling.points(track, knots, map), knots, seen.track, APART);
        if (coupling.isEmpty()) {
          return List.of();
        }
        add(stations, coupling.get().evened(knots), seen, map.inverse());
      }
    }
    int traces = motions.size() * family.members().size();
    return Arrays.stream(stations).allMatch(station -> station.shared.room() >= LEAST_ROOM)
        ? List.of(
            pooled(lead, stations, traces, station -> station.widest),
            pooled(lead, stations, traces, station -> station.shared))
        : List.of();
  }

  private static void add(Station[] stations, Coupling coupling, Observations seen, Affine back) {
    Track track = seen.track;
    double scale = back.stretch();
    int count = stations.length - (track.ring ? 1 : 0);
    Band[] bands = new Band[count];
    Arrays.setAll(bands, i -> stations[i].band(track, coupling.at[i], back));
    for (int vertex = 0; vertex <= track.edges; vertex++) {
      double at = track.position(vertex);
      int i = coupling.indexAt(at) % count;
      Point tip = back.apply(track.vertices.held(vertex));
      Point base = back.apply(track.point(at - 1).toward(track.point(at + 1), 0.5));
      bands[i] =
          bands[i].within(stations[i].reaching(tip, tip.minus(base), scale * track.slack[vertex]));
    }
    for (int i = 0; i < count; i++) {
      Station station = stations[i];
      station.guides = station.guides.plus(back.apply(track.guide(coupling.at[i])));
      station.shared = station.shared.within(bands[i]);
      station.widest = station.widest.around(bands[i]);
    }
    for (int i = 0; i < seen.count; i++) {
      Station station = stations[coupling.indexAt(seen.at(i))];
      double weight = seen.weight[i] / (scale * scale);
      station.observed = station.observed.plus(back.apply(seen.point(i)).times(weight));
      station.weight += weight;
    }
  }

  private static Consensus pooled(
      Prepared lead, Station[] stations, int traces, Function<Station, Band> band) {
    Vertices vertices = lead.track().vertices.derived(stations.length);
    int[] vertexOf = new int[stations.length];
    for (int i = 0; i < stations.length; i++) {
      Point guide = stations[i].guides.times(1.0 / traces);
      Point held = stations[i].middle(band.apply(stations[i]), guide);
      vertices.add(held, held, guide, Vertices.UNKNOWN);
      vertexOf[i] = vertices.count - 1;
    }
    Track track = new Track(vertices, WIDEST);
    for (int i = 0; i < stations.length; i++) {
      track.tightenAt(vertexOf[i], (float) band.apply(stations[i]).room());
    }
    Prepared input = lead.on(track);
    Observations seen = Observations.none(input);
    double say = StrictMath.pow(traces, INDEPENDENCE) / traces;
    for (int i = 0; i < stations.length - (track.ring ? 1 : 0); i++) {
      Station station = stations[i];
      double at = track.position(vertexOf[i]);
      Point held = vertices.held(vertexOf[i]);
      boolean end = !track.ring && (i == 0 || i == stations.length - 1);
      if (station.weight > 0 || end) {
        seen.add(
            at,
            station.weight > 0 ? station.observed.times(1 / station.weight) : held,
            say * station.weight,
            WIDEST);
      }
      if (band.apply(station).room() - held.distance(vertices.guide(vertexOf[i])) < BINDING
          && i + 1 < stations.length) {
        // No two observations may stand for one position, or a piece could be cut between them.
        seen.add(at + track.edgeLength(vertexOf[i]) / 4, held, 0, seen.roomAt(at));
      }
    }
    return new Consensus(input, seen);
  }
}
