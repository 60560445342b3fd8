package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Sampling;

/**
 * All the traces of one shape as a single input, where the group's first member lies. Its guide is
 * their mean. Its band is at first the widest, to see what the data alone says.
 */
public final class MeanShape {
  /** Room about the guide under which a band gets a sample of its own. */
  private static final double BINDING = 0.7;

  /** n traces weigh n^INDEPENDENCE, since their errors are partly alike. */
  private static final double INDEPENDENCE = 0.3;

  /**
   * Factor on the samples' weights in the shared band. A side then moves a little to bring its
   * corner within the bound, where it would otherwise bend or gain a fillet.
   */
  private static final double YIELDING = 0.06;

  public final PreparedOutline input;
  public final Samples samples;

  /** Empty where one trace says all. */
  private final List<CrossSection> sections;

  private MeanShape(PreparedOutline input, Samples samples, List<CrossSection> sections) {
    this.input = input;
    this.samples = samples;
    this.sections = sections;
  }

  /**
   * What a group's members and their images say together; empty if they share no band. Exact data
   * needs no mean: one trace says all, and a mean of chords would say less.
   */
  public static Optional<MeanShape> of(ShapeGroup group) {
    PreparedOutline lead = group.lead().input();
    if (lead.noise().isExact()) {
      return Optional.of(new MeanShape(lead, Sampling.of(lead), List.of()));
    }
    Track track = lead.track();
    // Only vertices that lie on the shape show anything finer than a grain.
    Noise noise = lead.noise();
    double[] knots =
        PointPairing.knots(track, noise.grain() / (noise.source().hasPoints() ? 2 : 1));
    PointArray origins = track.guides(knots);
    CrossSection[] sections = new CrossSection[knots.length - (track.ring ? 1 : 0)];
    Arrays.setAll(
        sections,
        i -> new CrossSection(origins.get(i), track.direction(knots[i], 1).perpendicular()));
    for (ShapeInstance member : group.members()) {
      Samples samples = Sampling.of(member.input());
      Point[] outward = outward(samples.track);
      for (Affine motion : group.symmetry().motions()) {
        Affine pose = member.pose().after(motion).after(group.lead().pose().inverse());
        Affine map = Registration.between(lead, member.input(), pose);
        Optional<PointPairing> pairing =
            PointPairing.of(origins.through(map), knots, samples.track, PointPairing.APART);
        if (pairing.isEmpty()) {
          return Optional.empty();
        }
        add(sections, pairing.get().evened(knots), samples, outward, map.inverse());
      }
    }
    return Arrays.stream(sections).allMatch(section -> section.halfWidth(true) >= Noise.CLEAN)
        ? mean(lead, List.of(sections), false)
        : Optional.empty();
  }

  /** The same in the band that all traces share, so that a fit to it holds for each. */
  public Optional<MeanShape> inSharedBand() {
    return sections.isEmpty() ? Optional.empty() : mean(input, sections, true);
  }

  /** For each vertex, the direction in which it juts out. */
  private static Point[] outward(Track track) {
    Point[] outward = new Point[track.edges + 1];
    for (int vertex = 0; vertex <= track.edges; vertex++) {
      double at = track.position(vertex);
      outward[vertex] =
          track.vertices.held(vertex).minus(track.point(at - 1).toward(track.point(at + 1), 0.5));
    }
    return outward;
  }

  /** Adds one trace, which {@code back} takes to where the first member lies. */
  private static void add(
      CrossSection[] sections,
      PointPairing pairing,
      Samples samples,
      Point[] outward,
      Affine back) {
    Track track = samples.track;
    double scale = back.stretch();
    PointArray held = track.vertices.held.through(back);
    PointArray guide = track.vertices.guide.through(back);
    for (int i = 0; i < sections.length; i++) {
      sections[i].beginTrace(track, pairing.at[i], held, guide, scale);
    }
    for (int vertex = 0, i = 0; vertex <= track.edges; vertex++) {
      i = pairing.indexAt(track.position(vertex), i);
      sections[i < sections.length ? i : 0].reach(
          held, vertex, back.linear().apply(outward[vertex]), scale * track.slack(vertex));
    }
    for (CrossSection section : sections) {
      section.endTrace();
    }
    for (int k = 0, i = 0; k < samples.count(); k++) {
      i = pairing.indexAt(samples.at(k), i);
      sections[i < sections.length ? i : 0].addSample(
          back.apply(samples.point(k)), samples.weight(k) / (scale * scale));
    }
  }

  /** Empty where the sections fall together, as those of a speck may. */
  private static Optional<MeanShape> mean(
      PreparedOutline lead, List<CrossSection> sections, boolean shared) {
    boolean ring = lead.track().ring;
    int count = sections.size();
    Vertices vertices = lead.track().vertices.derived(count + 1);
    int[] vertexOf = new int[count + 1];
    double[] slack = new double[count + 1];
    Arrays.fill(slack, Lengths.BAND);
    for (int i = 0; i < (ring ? count + 1 : count); i++) {
      CrossSection section = sections.get(i % count);
      Point held = section.middle(shared);
      vertices.add(held, held, section.meanGuide(), false);
      vertexOf[i] = vertices.count() - 1;
      slack[vertexOf[i]] = Math.min(slack[vertexOf[i]], section.halfWidth(shared));
    }
    if (vertices.count() < (ring ? 4 : 2)) {
      return Optional.empty();
    }
    Track track = lead.track().derived(vertices, i -> slack[i]);
    Samples samples = new Samples(track);
    double share =
        (shared ? YIELDING : 1) * StrictMath.pow(sections.get(0).traces(), INDEPENDENCE - 1);
    for (int i = 0; i < count; i++) {
      CrossSection section = sections.get(i);
      double at = track.position(vertexOf[i]);
      Point held = vertices.held(vertexOf[i]);
      boolean last = !ring && i == count - 1;
      if (section.weight() > 0) {
        samples.add(at, section.meanSample(), share * section.weight(), Lengths.BAND);
      } else if (last || (!ring && i == 0)) {
        samples.add(at, held, 0, Lengths.BAND);
      }
      if (!last
          && section.halfWidth(shared) - held.distance(vertices.guide(vertexOf[i])) < BINDING) {
        // No two samples may stand for one position, or a segment could be cut between them.
        samples.add(
            at + track.edgeLength(vertexOf[i]) / 4, held, 0, Sampling.maxDistanceAt(track, at));
      }
    }
    return Optional.of(new MeanShape(lead.on(track), samples, sections));
  }
}
