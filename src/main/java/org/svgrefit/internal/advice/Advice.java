package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.FittedFigure;
import org.svgrefit.internal.scene.Masters;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.internal.source.Survey;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;

/**
 * What one input calls for: the options that {@code --preset auto} stands for, and the hints that
 * say what would do more.
 */
public final class Advice {
  /** The most figures of a scene that are surveyed for a hint. */
  private static final int SURVEYED = 2000;

  /** The most segments that are fitted to see whether joining pays. */
  private static final int TRIED = 4000;

  private final RefitOptions given;
  private final Choice auto;
  private final FontTraits font;

  /** What is taken for the kinds of shape other than the commonest. */
  private final List<Choice> others;

  /** The hint that the input calls for; empty for none. */
  private final String hint;

  /** Surveys an input's outlines, with any loose pieces joined. It fits nothing. */
  public Advice(List<SceneInput> scenes, RefitOptions given) {
    this(scenes, true, given);
  }

  /** The same for a font, given some of its glyphs in all their masters. */
  public static Advice ofFont(List<List<SceneInput>> glyphs, RefitOptions given) {
    long balance = 0;
    for (List<SceneInput> masters : glyphs) {
      long segments = masters.stream().mapToLong(SceneInput::segments).sum();
      balance += masters.size() < 2 ? 0 : Masters.match(masters) ? segments : -segments;
    }
    return new Advice(glyphs.stream().flatMap(List::stream).toList(), balance >= 0, given);
  }

  private Advice(List<SceneInput> scenes, boolean compatible, RefitOptions given) {
    this.given = given;
    boolean joined =
        scenes.stream()
            .flatMap(scene -> scene.figures().stream())
            .anyMatch(figure -> figure.has(Figure.Restriction.JOINED));
    List<Finding> findings =
        FigureOptions.hasPreset(given)
            ? List.of()
            : Survey.of(scenes.stream().map(this::sample).toList(), true, given.jobs());
    List<SceneInput> glyphs = scenes.stream().filter(scene -> scene.context().glyph()).toList();
    Finding commonest = Survey.commonest(findings);
    Finding finding =
        glyphs.size() == scenes.size() && !findings.isEmpty()
            ? Survey.ofFont(glyphs, commonest)
            : commonest;
    auto = Choice.auto(finding, joined, given);
    font = FontTraits.of(glyphs, finding, compatible, options());
    others =
        findings.stream()
            .filter(own -> isAuto() && glyphs.isEmpty() && own.kind() != finding.kind())
            .map(own -> Choice.auto(own, false, given))
            .filter(choice -> !choice.flags().isEmpty())
            .distinct()
            .toList();
    if (given.preset().isEmpty() && !auto.flags().isEmpty()) {
      hint = "these look like " + auto.found() + "; --preset auto would take " + auto.text();
    } else if (joined && !options().joinLines()) {
      hint = "loose pieces meet end to end; --join-lines would chain and fit them";
    } else {
      hint =
          finding.kind() == Finding.Category.CROWDED && !given.refitCurves()
              ? "many of the curves are small; --refit-curves may fit them with fewer"
              : "";
    }
  }

  private SceneInput sample(SceneInput scene) {
    List<Figure> figures = scene.figures();
    int stride = isAuto() ? 1 : 1 + figures.size() / SURVEYED;
    return new SceneInput(
        scene.context().sizedFor(figures),
        IntStream.iterate(0, i -> i < figures.size(), i -> i + stride)
            .mapToObj(figures::get)
            .toList());
  }

  /** Whether there is anything to refit in a scene. */
  public static boolean holdsSamples(SceneInput scene) {
    return !EnumSet.of(Finding.Category.FINISHED, Finding.Category.CROWDED, Finding.Category.GRID)
        .contains(Survey.commonest(Survey.of(List.of(scene), true, 1)).kind());
  }

  /** About how many segments {@code --preset auto} leaves of a scene, by its first outlines. */
  public static double segmentsLeft(SceneInput scene, RefitOptions given) {
    List<Figure> tried = new ArrayList<>();
    long before = 0;
    long free = 0;
    long frozen = 0;
    for (Figure figure : scene.figures()) {
      List<Contour> taken = new ArrayList<>();
      for (Contour contour : figure.contours()) {
        int size = contour.outline().size();
        if (figure.has(Figure.Restriction.FROZEN)) {
          frozen += size;
        } else if ((free += size) - size < TRIED) {
          taken.add(contour);
          before += size;
        }
      }
      tried.add(figure.with(taken));
    }
    long after = 0;
    for (FittedFigure fitted : Scene.refit(tried, scene.context(), new AutoChooser(given))) {
      for (int k = 0; k < fitted.contours().size(); k++) {
        after +=
            fitted
                .contours()
                .get(k)
                .map(Redrawn::written)
                .orElse(fitted.outlines().get(k).geometry.size());
      }
    }
    return frozen + (double) free * after / Math.max(1, before);
  }

  private boolean isAuto() {
    return given.preset().equals(Optional.of(Preset.AUTO));
  }

  /** The options for each shape of a scene. A font's glyphs all get the same. */
  public Chooser chooser(SceneContext context) {
    if (context.glyph()) {
      return new FontChooser(options(), given);
    }
    return isAuto()
        ? new AutoChooser(given.toBuilder().joinLines(options().joinLines()).build())
        : this::options;
  }

  /** The options for the input as a whole, and for its commonest kind of shape. */
  public RefitOptions options() {
    return isAuto() ? auto.options() : given;
  }

  /** What the input's glyphs have in common. */
  public FontTraits font() {
    return font;
  }

  /** The lines for the report, given what the refit has left. */
  public List<String> conclude(ResultHints left) {
    List<String> lines = new ArrayList<>();
    if (isAuto()) {
      lines.add(
          "--preset auto found "
              + auto.found()
              + (auto.flags().isEmpty() ? ", and adds no flag" : ": " + auto.text()));
      others.forEach(
          other ->
              lines.add(
                  "--preset auto also found "
                      + other.found()
                      + ", and takes for those: "
                      + other.text()));
    }
    if (left.coarse()) {
      lines.add(
          "--precision is too coarse for the tolerance, so outlines stay where rounding would move them too far; give more digits");
    }
    if (!hint.isEmpty()) {
      lines.add(hint);
    } else if (left.facets() > 0) {
      lines.add(
          "some curves are drawn with lines too long to smooth at this tolerance; "
              + Choice.looser(left.facets(), options()).text()
              + " would fit them");
    }
    return lines;
  }
}
