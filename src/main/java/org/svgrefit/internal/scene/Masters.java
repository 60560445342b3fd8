package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.masters.MasterContour;
import org.svgrefit.internal.scene.masters.Matching;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.Length;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Summary;

/**
 * One glyph in all its masters, with the same nodes in each. Each master is a scene of two figures,
 * of which only the first may change.
 *
 * @param fitted for each master, what became of its figures
 * @param obstacle why they could not be matched, and so all stay; empty if they could
 * @param odd the master that differs from the first, where the obstacle is that
 * @param warnings what else the user should know about them
 */
public record Masters(
    List<List<FittedFigure>> fitted, String obstacle, int odd, List<String> warnings) {
  /** The multiples of the tolerance that are tried, to say which would serve. */
  private static final int[] LARGER = {2, 4};

  /** Whether the masters that draw anything match point for point. */
  public static boolean match(List<SceneInput> scenes) {
    return Matching.holds(
        scenes.stream()
            .map(
                scene ->
                    scene.figures().stream()
                        .flatMap(figure -> figure.contours().stream())
                        .map(Contour::outline)
                        .toList())
            .filter(outlines -> !outlines.isEmpty())
            .toList());
  }

  /**
   * Fits each master, and then brings their contours to agree. A second run would change none. In a
   * font that is {@code sampled}, that goes for glyphs with nothing to refit too. Unless the font
   * is {@code compatible} as a whole, masters that match may then do so by chance.
   */
  public static Masters refit(
      List<SceneInput> scenes, Chooser chooser, boolean sampled, boolean compatible) {
    RefitOptions options = chooser.common();
    List<List<FittedFigure>> alone = alone(scenes, chooser);
    boolean finished = alone.stream().noneMatch(master -> master.get(0).isChanged());
    boolean asked =
        sampled
            ? alone.get(0).get(0).outlines().stream().anyMatch(outline -> outline.workable)
            : options.refitCurves() && !Matching.holds(inputs(alone, 0));
    if (scenes.size() == 1 || (finished && !asked)) {
      return new Masters(alone, "", 0, List.of());
    }
    boolean byChance = sampled && !compatible;
    Matching matching = matching(alone, byChance);
    List<List<FittedFigure>> together = applied(alone, matching);
    if (!matching.obstacle().isEmpty()) {
      String remedy =
          matching.odd() > 0
              ? ""
              : remedy(scenes, alone.get(0).get(0).options().promised, options, byChance);
      return new Masters(together, matching.obstacle() + remedy, matching.odd(), List.of());
    }
    List<List<FittedFigure>> spelled =
        chooser.again().common().refitCurves()
            ? together
            : respelled(scenes, together, chooser.again());
    return new Masters(
        spelled.stream().map(Masters::withoutRepeats).toList(), "", 0, matching.warnings());
  }

  /** A polygon can be listed in only one way, so one that is as it was need not be written. */
  private static List<FittedFigure> withoutRepeats(List<FittedFigure> master) {
    FittedFigure free = master.get(0);
    List<Optional<Redrawn>> contours = new ArrayList<>();
    for (Optional<Redrawn> contour : free.contours()) {
      Outline input = free.outlines().get(contours.size()).geometry;
      contours.add(contour.filter(drawn -> !input.isPolyline() || !drawn.outline().equals(input)));
    }
    return List.of(free.with(contours), master.get(1));
  }

  private static List<List<FittedFigure>> alone(List<SceneInput> scenes, Chooser chooser) {
    return scenes.stream()
        .map(scene -> Scene.refit(scene.figures(), scene.context(), chooser))
        .toList();
  }

  private static Matching matching(List<List<FittedFigure>> alone, boolean byChance) {
    return Matching.of(
        alone.stream().map(master -> master.get(0).asMaster()).toList(),
        inputs(alone, 1),
        byChance);
  }

  private static List<List<Outline>> inputs(List<List<FittedFigure>> masters, int figure) {
    return masters.stream()
        .map(
            master ->
                master.get(figure).outlines().stream().map(outline -> outline.geometry).toList())
        .toList();
  }

  /**
   * A contour that changes in one master is written in all, so that their points are listed alike.
   */
  private static List<List<FittedFigure>> applied(
      List<List<FittedFigure>> alone, Matching matching) {
    List<List<FittedFigure>> together = new ArrayList<>();
    for (List<MasterContour> master : matching.masters()) {
      List<Optional<Redrawn>> contours = new ArrayList<>();
      for (MasterContour contour : master) {
        int k = contours.size();
        boolean changed =
            matching.obstacle().isEmpty()
                && matching.masters().stream().anyMatch(each -> each.get(k).isChanged());
        contours.add(
            changed
                ? Optional.of(Redrawn.anew(contour.drawn(), contour.deviation()))
                : Optional.empty());
      }
      List<FittedFigure> own = alone.get(together.size());
      together.add(List.of(own.get(0).with(contours), own.get(1)));
    }
    return together;
  }

  /** Names a larger tolerance at which the masters can be matched, if there is one. */
  private static String remedy(
      List<SceneInput> scenes, double tolerance, RefitOptions options, boolean byChance) {
    for (int factor : LARGER) {
      String larger = Summary.format(factor * tolerance);
      RefitOptions looser = options.toBuilder().tolerance(Length.parse(larger)).build();
      if (matching(alone(scenes, () -> looser), byChance).obstacle().isEmpty()) {
        return "; a tolerance of " + larger + " would serve";
      }
    }
    return "";
  }

  /** As {@link Idempotence}, with the same segments spelled anew in every master. */
  private static List<List<FittedFigure>> respelled(
      List<SceneInput> scenes, List<List<FittedFigure>> together, Chooser chooser) {
    List<SceneInput> read = new ArrayList<>();
    for (SceneInput scene : scenes) {
      Figure free =
          Idempotence.asReadAgain(scene.figures().get(0), together.get(read.size()).get(0));
      read.add(new SceneInput(scene.context().untraced(), List.of(free, scene.figures().get(1))));
    }
    List<FittedFigure> again = alone(read, chooser).stream().map(master -> master.get(0)).toList();
    List<BitSet> sampled = new ArrayList<>();
    for (int k = 0; k < again.get(0).contours().size(); k++) {
      sampled.add(new BitSet());
      for (FittedFigure figure : again) {
        if (figure.contours().get(k).isPresent()
            && together.get(0).get(0).contours().get(k).isPresent()) {
          sampled.get(k).or(SampledRuns.of(figure.outlines().get(k).geometry, figure.options()));
        }
      }
    }
    List<List<FittedFigure>> spelled = new ArrayList<>();
    for (List<FittedFigure> master : together) {
      List<Optional<Redrawn>> contours = new ArrayList<>();
      for (Optional<Redrawn> contour : master.get(0).contours()) {
        BitSet own = sampled.get(contours.size());
        contours.add(contour.map(drawn -> Idempotence.interrupted(drawn, own, false)));
      }
      spelled.add(List.of(master.get(0).with(contours), master.get(1)));
    }
    return spelled;
  }
}
