package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * All the traces of one shape as a single input. Its guide is their mean. Its band is the one that
 * they all share, so that a fit to it holds for each; or the widest, to see what the data alone
 * says.
 *
 * @param input the pooled track, where the family's first member lies
 * @param samples the pooled observations
 */
public record MeanShape(PreparedOutline input, Samples samples) {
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
  private static final class CrossSection {
    final Point origin;
    final Point normal;
    Point guides = Isometries.ORIGIN;
    Point observed = Isometries.ORIGIN;
    double weight;
    Band widest = new Band(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    Band shared = new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    CrossSection(Point origin, Point normal) {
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
  static List<MeanShape> of(ShapeGroup group) {
    PreparedOutline lead = group.lead().input();
    if (group.lead().descriptor().isExact()) {
      return List.of(new MeanShape(lead, Samples.of(lead)));
    }
    Track track = lead.track();
    double[] knots = PointPairing.knots(track, lead.noise().grain() / PER_GRAIN);
    CrossSection[] stations = new CrossSection[knots.length];
    Arrays.setAll(
        stations,
        i ->
            track.ring && i == knots.length - 1
                ? stations[0]
                : new CrossSection(
                    track.guide(knots[i]), track.direction(knots[i], 1).perpendicular()));
    List<Affine> motions = group.symmetry().motions();
    for (ShapeInstance member : group.members()) {
      Samples samples = Samples.of(member.input());
      for (Affine motion : motions) {
        Affine map =
            Registration.between(
                lead,
                member.input(),
                member.pose().after(motion).after(group.lead().pose().inverse()));
        Optional<PointPairing> pairing =
            PointPairing.of(PointPairing.points(track, knots, map), knots, samples.track, APART);
        if (pairing.isEmpty()) {
          return List.of();
        }
        add(stations, pairing.get().evened(knots), samples, map.inverse());
      }
    }
    int traces = motions.size() * group.members().size();
    return Arrays.stream(stations).allMatch(station -> station.shared.room() >= LEAST_ROOM)
        ? List.of(
            pooled(lead, stations, traces, station -> station.widest),
            pooled(lead, stations, traces, station -> station.shared))
        : List.of();
  }

  private static void add(
      CrossSection[] stations, PointPairing pairing, Samples samples, Affine back) {
    Track track = samples.track;
    double scale = back.stretch();
    int count = stations.length - (track.ring ? 1 : 0);
    Band[] bands = new Band[count];
    Arrays.setAll(bands, i -> stations[i].band(track, pairing.at[i], back));
    for (int vertex = 0; vertex <= track.edges; vertex++) {
      double at = track.position(vertex);
      int i = pairing.indexAt(at) % count;
      Point tip = back.apply(track.vertices.held(vertex));
      Point base = back.apply(track.point(at - 1).toward(track.point(at + 1), 0.5));
      bands[i] =
          bands[i].within(stations[i].reaching(tip, tip.minus(base), scale * track.slack[vertex]));
    }
    for (int i = 0; i < count; i++) {
      CrossSection station = stations[i];
      station.guides = station.guides.plus(back.apply(track.guide(pairing.at[i])));
      station.shared = station.shared.within(bands[i]);
      station.widest = station.widest.around(bands[i]);
    }
    for (int i = 0; i < samples.count; i++) {
      CrossSection station = stations[pairing.indexAt(samples.at(i))];
      double weight = samples.weight[i] / (scale * scale);
      station.observed = station.observed.plus(back.apply(samples.point(i)).times(weight));
      station.weight += weight;
    }
  }

  private static MeanShape pooled(
      PreparedOutline lead,
      CrossSection[] stations,
      int traces,
      Function<CrossSection, Band> band) {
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
    PreparedOutline input = lead.on(track);
    Samples samples = Samples.none(input);
    double say = StrictMath.pow(traces, INDEPENDENCE) / traces;
    for (int i = 0; i < stations.length - (track.ring ? 1 : 0); i++) {
      CrossSection station = stations[i];
      double at = track.position(vertexOf[i]);
      Point held = vertices.held(vertexOf[i]);
      boolean end = !track.ring && (i == 0 || i == stations.length - 1);
      if (station.weight > 0 || end) {
        samples.add(
            at,
            station.weight > 0 ? station.observed.times(1 / station.weight) : held,
            say * station.weight,
            WIDEST);
      }
      if (band.apply(station).room() - held.distance(vertices.guide(vertexOf[i])) < BINDING
          && i + 1 < stations.length) {
        // No two observations may stand for one position, or a piece could be cut between them.
        samples.add(at + track.edgeLength(vertexOf[i]) / 4, held, 0, samples.roomAt(at));
      }
    }
    return new MeanShape(input, samples);
  }
}
