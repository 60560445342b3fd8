package org.svgrefit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.svg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.format.glyphs.GlyphsFont;
import org.svgrefit.internal.format.glyphs.GlyphsText;
import org.svgrefit.internal.format.picture.Decoder;
import org.svgrefit.internal.format.picture.PictureType;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;

/**
 * What src/fuzz/run fuzzes: each parser of our own, and the fitter. Each asserts what must hold for
 * any input.
 */
public enum FuzzTarget {
  /** Encodings, the tag scanner, transforms and lengths. */
  MARKUP(
      "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY e '<g/>'><!-- ' -->]><svg viewBox='0 0 9 9' width='3cm'><![CDATA[<]]>&e;"
          + "<g id='g' transform='rotate(9) scale(2)'><polygon points='0,0 1,0 2,0 3,0 4,0 5,0 6,0 7,0 8,0 9,3'></polygon></g><use href='#g' x='5%'/></svg>") {
    @Override
    void run(byte[] data) {
      refitTwice(data);
    }
  },
  STYLE(
      "@import 'a'; /* c */ @media x { g > .a:not(#b), [d] { marker: url(#m) !important } } @keyframes k { to { transform: none } }") {
    @Override
    void run(byte[] data) {
      String css = Markup.escape(new String(data, UTF_8).replaceAll("[^\\n -~]", "é"));
      refitTwice(
          svg("<style>"
                  + css
                  + "</style><polyline class='a' style='"
                  + css
                  + "' points='0,0 1,0 2,0 3,0 4,0 5,0 6,0 7,0 8,0 9,3'/>")
              .getBytes(UTF_8));
    }
  },
  /** Clamp lines, selectors and lengths. */
  OPTIONS("y<=0.25x+2.5e2,#id,.a,0.1mm") {
    @Override
    void run(byte[] data) {
      for (Setting setting : Setting.values()) {
        try {
          RefitOptions options =
              RefitOptions.builder().set(setting, new String(data, UTF_8)).build();
          assertThat(options)
              .isEqualTo(options.toBuilder().build())
              .isNotEqualTo(RefitOptions.defaults());
        } catch (IllegalArgumentException e) {
          assertThat(e)
              .hasMessageStartingWith(setting.key())
              .hasMessageNotContaining("For input string");
        }
      }
    }
  },
  PATH(
      "M0 0 9 0 18 .1 27 0 36 0h9 9 9 9 9 9 9 9v9a5 5 0 0 1 9 9q1 2 3 4t5 6zl1e1-2c1 2 3 4 5 6s1 2 3 4m1.5.5Z") {
    @Override
    void run(byte[] data) {
      refitTwice(
          svg("<path d='" + new String(data, UTF_8).replaceAll("[^ -~]|['<&]", " ") + "'/>")
              .getBytes(UTF_8));
    }
  },
  GLIF(
      "<glyph name='a' format='2'><outline><contour><point x='0.5' y='0' type='curve' name='n'/>"
          + IntStream.range(1, 14)
              .mapToObj(i -> "<point x='" + 9 * i + "' y='" + i * i + "' type='line'/>")
              .collect(Collectors.joining())
          + "<point x='50' y='200'/><point x='0' y='90'/></contour></outline></glyph>") {
    @Override
    void run(byte[] data) {
      refitTwice(data);
    }
  },
  GLYPHS(
      "{fontMaster = ({id = a;},{id = b;}); /* c */ glyphs = ({glyphname = \"a\\\"\"; layers = ({layerId = a; shapes = ({closed = 1; nodes = ("
          + IntStream.range(0, 14)
              .mapToObj(i -> "(" + 9 * i + ".5," + i * i + ",l)")
              .collect(Collectors.joining(","))
          + ");});},{layerId = b; hints = ({origin = (1,2);}); paths = ({closed = 1; nodes = ("
          + IntStream.range(0, 12)
              .mapToObj(i -> "\"" + 11 * i + ".5 " + i * i + " LINE\"")
              .collect(Collectors.joining(","))
          + ");});});});}") {
    @Override
    void run(byte[] data) {
      GlyphsText text;
      GlyphsFont font;
      try {
        text = new GlyphsText(new String(data, UTF_8), "test.glyphs");
        font = GlyphsFont.of(text);
      } catch (RefitException e) {
        assertThat(e).hasMessageStartingWith("test.glyphs:");
        return;
      }
      try {
        RefitOptions options = Refitted.options("jobs=1");
        assertNoFault(font.refit("test.glyphs", List.of(), options).report());
        GlyphsFont again = GlyphsFont.of(new GlyphsText(text.edited(), "test.glyphs"));
        assertThat(again.refit("test.glyphs", List.of(), options).report().changed())
            .as("a second run")
            .isFalse();
      } catch (RefitException e) {
        throw new AssertionError(e);
      }
    }
  },

  /**
   * The first byte chooses the width, the second the options, and the third how the picture is
   * spoilt: not at all, as a scan, as a dither, or by enlarging. Each further one is a pixel.
   */
  PICTURE("(hdaaaaaaaaaa~~~~aaaa~00~aaaa~00Maaaa~~M aaaaaaa  aaaaaaaabcdefghijk") {
    @Override
    void run(byte[] data) {
      int width = data.length == 0 ? 1 : 8 + (data[0] & 7);
      if (data.length < width + 3) {
        return;
      }
      int height = (data.length - 3) / width;
      int spoilt = data[2] & 3;
      int zoom = spoilt == 0 ? 1 : 3;
      Random grain = new Random(data[2]);
      BufferedImage plain =
          Scenes.of(
              zoom * width,
              zoom * height,
              (x, y) ->
                  0xff000000 + data[3 + y / zoom * width + x / zoom] * 0x020301
                      ^ (spoilt == 1 ? grain.nextInt(16) * 0x010101 : 0));
      BufferedImage picture = spoilt == 2 ? Scenes.dithered(plain, 3) : plain;
      String option =
          List.of(
                  "centerline",
                  "cutout",
                  "preset=trace",
                  "arcs",
                  "colors=2",
                  "speckle=4",
                  "drop-background",
                  "clamp=y<=4")
              .get(data[1] & 7);
      try {
        Result result =
            Refit.with(Refitted.options(option, "clamp-reach=inf", "jobs=1")).trace(picture);
        assertThat(result.report().shapes())
            .allMatch(
                shape ->
                    option.startsWith("clamp")
                        || shape.deviation().distance() <= shape.tolerance());
        assertThat(Refitted.read(result.outputText().getBytes(UTF_8)).report().shapes())
            .hasSameSizeAs(
                result.report().shapes().stream()
                    .filter(shape -> shape.element().equals("path"))
                    .toList());
      } catch (RefitException e) {
        throw new AssertionError(e);
      }
    }
  },

  TRUE_TYPE(
      CompiledFonts.trueType(
          CompiledFonts.simple(Curves.ring(90, 90, 24, angle -> 80), true),
          CompiledFonts.simple(Curves.ring(9, 9, 5, angle -> 40), false),
          CompiledFonts.composite(new int[] {0xA, 1, 5, 5, 0x2000}, new int[] {0, 2, 1, 1}))) {
    @Override
    void run(byte[] data) {
      refitFont(data);
    }
  },
  OPEN_TYPE(
      CompiledFonts.openType(
          List.of("1 2 3 4 5 6 7 #0c22 9 8 7 6 #1e #0b"),
          "1 2 #01 #1380 " + CompiledFonts.lines(Curves.ring(90, 90, 24, angle -> 80)) + "#0e",
          "5 #16 -107 #1d #0e",
          "1 2 32 33 #0e")) {
    @Override
    void run(byte[] data) {
      refitFont(data);
    }
  },

  /** A picture's file, here a GIF in printable bytes that lacks its pixels. */
  PICTURE_FILE("GIF89a\t\0\t\0\0\0\0,\0\0\0\0\t\0\t\0\0\2\3abc\0;") {
    @Override
    void run(byte[] data) {
      // A header may ask for more pixels than the fuzzer's heap has room for.
      try {
        PictureType type = PictureType.of(data).orElse(null);
        if (type != null && Decoder.pixels(data, type, "test.svg") < 100_000) {
          assertThat(Refitted.read(data, "jobs=1").outputText()).startsWith("<svg");
        }
      } catch (RefitException e) {
        assertThat(e).hasMessageStartingWith("test.svg");
      }
    }
  },

  /**
   * The first two bytes choose the options; each further pair is a step, or starts a new outline.
   */
  FIT("00123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz") {
    @Override
    void run(byte[] data) {
      if (data.length < 4) {
        return;
      }
      double tolerance = 0.5 * (1 << (data[0] & 7));
      StringBuilder path = new StringBuilder("M0 0l");
      for (int i = 2; i + 1 < data.length; i += 2) {
        path.append(
            data[i] == Byte.MIN_VALUE
                ? (data[i + 1] % 2 == 0 ? "z" : "") + "m0 " + data[i + 1] / 8 + "l0 1 "
                : data[i] / 4.0 + " " + data[i + 1] / 4.0 + " ");
      }
      String option = VARIANTS.get((data[1] & 127) % VARIANTS.size());
      try {
        Report report =
            Refitted.body("<path d='" + path + "'/>", "tolerance=" + tolerance, option, "jobs=1")
                .report();
        ShapeReport shape = report.shapes().get(0);
        for (int i = 0;
            i < shape.before().size() && shape.changed() && !option.startsWith("mode");
            i++) {
          assertThat(Measure.distance(shape.before().get(i), shape.after().get(i)))
              .isLessThanOrEqualTo((option.startsWith("base") ? 1.06 : 1.01) * tolerance + 0.01);
        }
      } catch (RefitException e) {
        throw new AssertionError(e);
      }
    }
  };

  private static final List<String> VARIANTS =
      List.of(
          "topology=keep",
          "topology=ignore",
          "extrema",
          "preset=trace",
          "preset=freehand",
          "baseline=9",
          "mode=points",
          "precision=0");

  private static FuzzTarget chosen;

  final byte[] seed;

  FuzzTarget(String seed) {
    this(seed.getBytes(UTF_8));
  }

  FuzzTarget(byte[] seed) {
    this.seed = seed;
  }

  abstract void run(byte[] data);

  /**
   * Any input is refused cleanly, or gives a file that does not grow, and that a second run leaves
   * as it is.
   */
  private static void refitTwice(byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      withoutFault(Refitted.read(data, "jobs=1")).writeTo(out);
    } catch (IOException e) {
      assertThat(e).isInstanceOf(RefitException.class).hasMessageStartingWith("test.svg");
      return;
    }
    assertThat(out.size()).isLessThanOrEqualTo(data.length);
    try {
      assertThat(Refitted.read(out.toByteArray(), "jobs=1").report().changed())
          .as("a second run")
          .isFalse();
    } catch (RefitException e) {
      throw new AssertionError(e);
    }
  }

  /** A font is refused cleanly, or gives one that can be read in turn. */
  private static void refitFont(byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      withoutFault(Refitted.read(data, "jobs=1")).writeTo(out);
    } catch (IOException e) {
      assertThat(e).isInstanceOf(RefitException.class).hasMessageStartingWith("test.svg");
      return;
    }
    try {
      assertNoFault(Refitted.read(out.toByteArray(), "jobs=1").report());
    } catch (RefitException e) {
      throw new AssertionError(e);
    }
  }

  private static Result withoutFault(Result result) {
    assertNoFault(result.report());
    return result;
  }

  /** A fit that breaks down in a glyph is only a warning. */
  private static void assertNoFault(Report report) {
    assertThat(report.messages()).noneMatch(message -> message.kind().equals(Outcomes.FAULT));
  }

  /** Takes the target's name and its corpus folder, into which it puts a seed. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    chosen = valueOf(arguments[0]);
    Files.write(Path.of(arguments[1], "seed"), chosen.seed);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    chosen.run(data);
  }
}
