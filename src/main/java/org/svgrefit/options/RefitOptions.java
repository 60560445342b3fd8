package org.svgrefit.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.internal.selection.Selection;

/** The options of a refit: an immutable value. What is not set is chosen from the input. */
public final class RefitOptions {
  private static final int MOST_DIGITS = 15;

  /** The most threads that a pool takes. */
  private static final int MOST_JOBS = 32767;

  private final Map<Setting, List<Object>> values = new EnumMap<>(Setting.class);

  private RefitOptions(Map<Setting, List<Object>> given) {
    given.forEach((setting, list) -> values.put(setting, List.copyOf(list)));
  }

  /** The options with nothing set. */
  public static RefitOptions defaults() {
    return builder().build();
  }

  /** A builder with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    values.forEach((setting, list) -> builder.values.put(setting, new ArrayList<>(list)));
    return builder;
  }

  private <T> List<T> all(Setting setting, Class<T> type) {
    List<Object> list = values.get(setting);
    return list == null ? List.of() : list.stream().map(type::cast).toList();
  }

  private <T> Optional<T> one(Setting setting, Class<T> type) {
    return Optional.ofNullable(values.get(setting)).map(list -> type.cast(list.get(0)));
  }

  /** The tolerance, if one is set. */
  public Optional<Length> tolerance() {
    return one(Setting.TOLERANCE, Length.class);
  }

  /** The least turn of a corner in degrees, if one is set. */
  public Optional<Double> cornerAngle() {
    return one(Setting.CORNER_ANGLE, Double.class);
  }

  /** The digits after the point, if they are set. */
  public Optional<Integer> precision() {
    return one(Setting.PRECISION, Integer.class);
  }

  /** The preset, if one is set. */
  public Optional<Preset> preset() {
    return one(Setting.PRESET, Preset.class);
  }

  /** Whether curves that are already there are refitted. */
  public boolean refitCurves() {
    return one(Setting.REFIT_CURVES, Boolean.class).orElse(false);
  }

  /** What alone is refitted; empty for everything. */
  public List<Selector> only() {
    return all(Setting.ONLY, Selector.class);
  }

  /** What is left alone. */
  public List<Selector> skip() {
    return all(Setting.SKIP, Selector.class);
  }

  /** The baseline, if one is set. */
  public Optional<Double> baseline() {
    return one(Setting.BASELINE, Double.class);
  }

  /** The constraint lines other than the baseline. */
  public List<Clamp> clamps() {
    return all(Setting.CLAMP, Clamp.class);
  }

  /** The reach of the constraint lines, if one is set. */
  public Optional<Length> clampReach() {
    return one(Setting.CLAMP_REACH, Length.class);
  }

  /** What vertices stand for. */
  public Mode mode() {
    return one(Setting.MODE, Mode.class).orElse(Mode.OUTLINE);
  }

  /** Whether loose lines are chained. */
  public boolean joinLines() {
    return one(Setting.JOIN_LINES, Boolean.class).orElse(false);
  }

  /** The series of marks that each get a curve. */
  public List<Selector> dots() {
    return all(Setting.DOTS, Selector.class);
  }

  /** Whether extrema get nodes, if that is set. */
  public Optional<Boolean> extrema() {
    return one(Setting.EXTREMA, Boolean.class);
  }

  /** Whether outlines are fitted with regard to each other. */
  public Topology topology() {
    return one(Setting.TOPOLOGY, Topology.class).orElse(Topology.KEEP);
  }

  /** Whether what is refitted becomes lines and circular arcs alone. */
  public boolean arcs() {
    return one(Setting.ARCS, Boolean.class).orElse(false);
  }

  /** The colours that a picture is traced with, if they are set. */
  public Optional<Colors> colors() {
    return one(Setting.COLORS, Colors.class);
  }

  /** The least area of a picture's regions in its pixels, if that is set. */
  public Optional<Double> speckle() {
    return one(Setting.SPECKLE, Double.class);
  }

  /** Whether the colour of a picture's page is left out. */
  public boolean dropBackground() {
    return one(Setting.DROP_BACKGROUND, Boolean.class).orElse(false);
  }

  /** The colour of a picture's page as {@code 0xRRGGBB}, if it was named. */
  public Optional<Integer> background() {
    return one(Setting.BACKGROUND, Colors.class).map(colors -> colors.listed().get(0));
  }

  /** Whether lines become strokes along their middles. */
  public boolean centerline() {
    return one(Setting.CENTERLINE, Boolean.class).orElse(false);
  }

  /** Whether a picture's shapes lie side by side, and not on each other. */
  public boolean cutout() {
    return one(Setting.CUTOUT, Boolean.class).orElse(false);
  }

  /** Whether the pictures that are embedded in a drawing are traced. */
  public boolean traceImages() {
    return one(Setting.TRACE_IMAGES, Boolean.class).orElse(false);
  }

  /** The number of threads. */
  public int jobs() {
    return one(Setting.JOBS, Integer.class).orElse(Runtime.getRuntime().availableProcessors());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RefitOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "RefitOptions" + values;
  }

  /**
   * Collects options. A value that makes no sense throws {@link IllegalArgumentException} at once.
   */
  public static final class Builder {
    private final Map<Setting, List<Object>> values = new EnumMap<>(Setting.class);

    private Builder() {}

    private Builder put(Setting setting, Object value) {
      List<Object> list = values.computeIfAbsent(setting, unused -> new ArrayList<>());
      if (!setting.isRepeatable()) {
        list.clear();
      }
      list.add(Objects.requireNonNull(value, setting.key()));
      return this;
    }

    private static void require(boolean sound, String rule) {
      if (!sound) {
        throw new IllegalArgumentException(rule);
      }
    }

    /**
     * How far the result may stray. Default: the lesser of 0.25 px and 0.05%; for glyphs 1/1000 em.
     */
    public Builder tolerance(Length tolerance) {
      require(
          tolerance.resolve(1) > 0 && Double.isFinite(tolerance.resolve(1)),
          "it must be above zero, and finite");
      return put(Setting.TOLERANCE, tolerance);
    }

    /** The least turn that is a corner, above 0 and up to 180 degrees. */
    public Builder cornerAngle(double degrees) {
      require(degrees > 0 && degrees <= 180, "it must be above 0 and at most 180 degrees");
      return put(Setting.CORNER_ANGLE, degrees);
    }

    /**
     * The digits after the point, from 0 to 15. Where they cannot hold the bound, the input stays.
     */
    public Builder precision(int digits) {
      require(digits >= 0 && digits <= MOST_DIGITS, "it must be from 0 to 15 digits");
      return put(Setting.PRECISION, digits);
    }

    /** Defaults for a kind of input. */
    public Builder preset(Preset preset) {
      return put(Setting.PRESET, preset);
    }

    /** Also refits curves that are already there, where that draws them better. */
    public Builder refitCurves(boolean refit) {
      return put(Setting.REFIT_CURVES, refit);
    }

    /** Adds to what alone is refitted. */
    public Builder only(Selector selector) {
      return put(Setting.ONLY, selector);
    }

    /** Adds to what is left alone. */
    public Builder skip(Selector selector) {
      return put(Setting.SKIP, selector);
    }

    /** Nothing below this line on the page: {@code y<=Y} in a drawing, {@code y>=Y} for glyphs. */
    public Builder baseline(double y) {
      require(Double.isFinite(y), "it must be finite");
      return put(Setting.BASELINE, y);
    }

    /** Adds a line that outlines must not cross. It must leave room beside those before it. */
    public Builder clamp(Clamp clamp) {
      List<HalfPlane> sides = new ArrayList<>();
      Stream.concat(build().clamps().stream(), Stream.of(clamp))
          .forEach(
              each -> {
                if (each instanceof Clamp.Side side) {
                  sides.add(side.allowed());
                }
              });
      require(
          HalfPlane.leaveRoom(sides), "the lines leave no room between them; check each <= and >=");
      return put(Setting.CLAMP, clamp);
    }

    /**
     * How far past a line the input may be and still be brought onto it. Default: the tolerance.
     */
    public Builder clampReach(Length reach) {
      return put(Setting.CLAMP_REACH, reach);
    }

    /** What the vertices of a polyline stand for. Default: an outline. */
    public Builder mode(Mode mode) {
      return put(Setting.MODE, mode);
    }

    /**
     * Chains loose lines and open paths of one style and parent where their ends meet, then fits
     * them.
     */
    public Builder joinLines(boolean join) {
      return put(Setting.JOIN_LINES, join);
    }

    /** Adds a series of circles or {@code <use>} marks that gets a curve through its centres. */
    public Builder dots(Selector selector) {
      return put(Setting.DOTS, selector);
    }

    /**
     * Puts nodes at extrema, with level handles. Default: on for glyphs, and where paint depends on
     * the bounding box.
     */
    public Builder extrema(boolean extrema) {
      return put(Setting.EXTREMA, extrema);
    }

    /**
     * Writes what is refitted as lines and circular arcs alone. Glyphs, which have no arcs, are
     * refused.
     */
    public Builder arcs(boolean arcs) {
      return put(Setting.ARCS, arcs);
    }

    /** Whether outlines are fitted with regard to each other. Default: they are. */
    public Builder topology(Topology topology) {
      return put(Setting.TOPOLOGY, topology);
    }

    /** The colours that a picture is traced with. Default: its own. */
    public Builder colors(Colors colors) {
      return put(Setting.COLORS, colors);
    }

    /**
     * Leaves out a picture's specks of under this many pixels. Default: those that noise explains.
     */
    public Builder speckle(double area) {
      require(area >= 0 && Double.isFinite(area), "it must be zero or more, and finite");
      return put(Setting.SPECKLE, area);
    }

    /** Leaves out the colour of a picture's page, wherever it occurs. */
    public Builder dropBackground(boolean drop) {
      return put(Setting.DROP_BACKGROUND, drop);
    }

    /**
     * Names the colour of a picture's page, as {@code 0xRRGGBB}. The nearest of its own is taken.
     */
    public Builder background(int rgb) {
      return put(Setting.BACKGROUND, new Colors(1, List.of(rgb)));
    }

    /** Gives strokes along the middles of lines, in place of their outlines. */
    public Builder centerline(boolean centerline) {
      return put(Setting.CENTERLINE, centerline);
    }

    /** Gives a picture's shapes side by side, with shared borders. Default: they are stacked. */
    public Builder cutout(boolean cutout) {
      return put(Setting.CUTOUT, cutout);
    }

    /** Replaces each {@code image} that holds a picture as a {@code data:} URI with its trace. */
    public Builder traceImages(boolean trace) {
      return put(Setting.TRACE_IMAGES, trace);
    }

    /** The number of threads, which does not affect the result. Default: all cores. */
    public Builder jobs(int jobs) {
      require(jobs >= 1 && jobs <= MOST_JOBS, "it must be from 1 to " + MOST_JOBS);
      return put(Setting.JOBS, jobs);
    }

    /**
     * Sets an option from the text that users write. For a repeatable one, commas separate several
     * values. An error's message begins with the setting's key.
     */
    public Builder set(Setting setting, String text) {
      try {
        for (String value : setting.isRepeatable() ? Selection.split(text) : List.of(text)) {
          parse(setting, value);
        }
        return this;
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(setting.key() + ": " + e.getMessage(), e);
      }
    }

    private Builder parse(Setting setting, String text) {
      return switch (setting) {
        case TOLERANCE -> tolerance(Length.parse(text));
        case CORNER_ANGLE -> cornerAngle(Numbers.parse(text));
        case PRECISION -> precision(Numbers.parseWhole(text));
        case PRESET -> preset(choice(text, Preset.values()));
        case REFIT_CURVES,
            JOIN_LINES,
            EXTREMA,
            ARCS,
            DROP_BACKGROUND,
            CUTOUT,
            CENTERLINE,
            TRACE_IMAGES ->
            put(setting, choice(text, new Boolean[] {true, false}));
        case ONLY, SKIP, DOTS -> put(setting, Selector.parse(text));
        case BACKGROUND -> background(Colors.rgb(text.strip()));
        case BASELINE -> baseline(Numbers.parse(text));
        case CLAMP -> clamp(Clamp.parse(text));
        case CLAMP_REACH -> clampReach(Length.parse(text));
        case MODE -> mode(choice(text, Mode.values()));
        case TOPOLOGY -> topology(choice(text, Topology.values()));
        case COLORS -> colors(Colors.parse(text));
        case SPECKLE -> speckle(Numbers.parse(text));
        case JOBS -> jobs(Numbers.parseWhole(text));
      };
    }

    private static <T> T choice(String text, T[] choices) {
      StringJoiner names = new StringJoiner(" or ");
      for (T choice : choices) {
        String name = String.valueOf(choice).toLowerCase(Locale.ROOT);
        if (name.equals(text.strip().toLowerCase(Locale.ROOT))) {
          return choice;
        }
        names.add(name);
      }
      throw new IllegalArgumentException("'" + text + "' is not " + names);
    }

    /** The options so far. */
    public RefitOptions build() {
      return new RefitOptions(values);
    }
  }
}
