package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Rasters.FACE;
import static org.svgrefit.testing.Rasters.differingArea;
import static org.svgrefit.testing.Rasters.fills;
import static org.svgrefit.testing.Rasters.page;
import static org.svgrefit.testing.Rasters.png;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** A picture comes back as the drawing that it was made from. */
class TracingTest {
  private static final String PAGE = "<rect width='128' height='128' fill='#fff'/>";
  private static final String BARRED =
      "<circle cx='64' cy='64' r='44.4' fill='#2266cc'/><path d='M10 100L100 10L114 24L24 114Z' fill='#dd2e44'/>";

  private static String traced(String body, String... settings) throws IOException {
    return Refitted.read(png(body), settings).outputText();
  }

  private static void assertCircle(Outline outline, double x, double y, double radius) {
    assertThat(outline.size()).isEqualTo(4);
    assertThat(Measure.farthest(Curves.ring(x, y, 90, angle -> radius), outline)).isLessThan(0.12);
  }

  @Test
  void aFaceIsAWholeDiscWithItsPartsOnIt() throws IOException {
    String svg = traced(FACE);
    List<Outline> outlines = Rasters.outlines(svg);

    assertThat(svg).contains("width=\"128\" height=\"128\" viewBox=\"0 0 128 128\"");
    assertThat(fills(svg))
        .startsWith("#ffcc4d")
        .containsExactlyInAnyOrder("#ffcc4d", "#664500", "#664500", "#dd2e44");
    assertThat(outlines).hasSize(4);
    assertCircle(outlines.get(0), 64.3, 63.6, 55);
    Outline mouth = outlines.get(fills(svg).indexOf("#dd2e44"));
    assertThat(Measure.lines(mouth)).isEqualTo(4);
    assertThat(Measure.distance(mouth, Measure.outlines("M40.5 82.25h48v9h-48z").get(0)))
        .isLessThan(0.1);
  }

  @Test
  void aDiscGoesOnBeneathAStripe() throws IOException {
    String svg = traced(BARRED);

    assertThat(fills(svg)).containsExactly("#2266cc", "#dd2e44");
    assertCircle(Rasters.outlines(svg).get(0), 64, 64, 44.4);
  }

  @Test
  void noHairlineShowsBetweenShapes() throws IOException {
    String svg = traced(PAGE + BARRED + "<path d='M0 0h50L0 70z' fill='#228833'/>");

    assertThat(
            IntStream.of(Rasters.pixels(Rasters.draw(svg, 701))).map(pixel -> pixel >>> 24).min())
        .hasValue(255);
  }

  @Test
  void nothingShowsThroughAColorThatIsNotOpaque() throws IOException {
    String body =
        "<path d='M14 20h50v80h-50z' fill='#c00'/><path d='M64 20h50.5v80H64z' fill='#00c' fill-opacity='.5'/>";
    String svg = traced(body);

    assertThat(svg).contains("fill-opacity=\"0.50");
    assertThat(differingArea(svg, page(body))).isLessThan(10);
  }

  @Test
  void cutOutRegionsShareTheirBordersAndComeByColor() throws IOException {
    String svg = traced(BARRED, "cutout");
    List<Geometry> regions = Rasters.outlines(svg).stream().map(Measure::area).toList();

    assertThat(fills(svg)).containsExactlyInAnyOrder("#2266cc", "#dd2e44");
    assertThat(regions).hasSize(3);
    // Relative coordinates add up to a shared corner only to within a float's last digits.
    Geometry union = UnaryUnionNG.union(regions, new PrecisionModel(1000));
    assertThat(union.getNumGeometries()).isOne();
    assertThat(union.getArea())
        .isCloseTo(regions.stream().mapToDouble(Geometry::getArea).sum(), within(0.05));
  }

  @Test
  void cutOutRegionsMayBeArcs() throws IOException {
    String svg = traced(BARRED, "cutout", "arcs");

    assertThat(
            String.join(
                "",
                Pattern.compile(" d=\"([^\"]*)")
                    .matcher(svg)
                    .results()
                    .map(found -> found.group(1))
                    .toList()))
        .containsPattern("[Aa]44\\.")
        .doesNotContainPattern("[CcSs]");
    assertThat(differingArea(svg, page(BARRED))).isLessThan(30);
  }

  @Test
  void theColorsMayBeCountedOrListed() throws IOException {
    assertThat(Set.copyOf(fills(traced(FACE, "colors=2")))).hasSize(2).contains("#ffcc4d");
    assertThat(fills(traced(FACE, "colors=yellow,black"))).containsOnly("#ffff00", "#000000");
  }

  @Test
  void lookAlikesBecomeOneBeforeASmallAccentIsLost() throws IOException {
    String body =
        PAGE
            + "<path d='M9 9h50v99H9z' fill='#c63'/><path d='M59 9h50v99H59z' fill='#a42'/><circle cx='34' cy='40' r='4' fill='#06f'/>";

    assertThat(Set.copyOf(fills(traced(body, "colors=3"))))
        .hasSize(3)
        .contains("#ffffff", "#0066ff");
  }

  @Test
  void whatStandsOutFromThePageNeverTakesItsColor() throws IOException {
    String body = PAGE + "<circle cx='64' cy='64' r='30' fill='#f77'/>";

    assertThat(fills(traced(body, "colors=black,white"))).containsExactly("#ffffff", "#000000");
    assertThat(fills(traced(body, "colors=1", "drop-background"))).containsExactly("#ff7777");
    assertThat(fills(traced(body, "colors=1"))).containsExactly("#ff7777");
    assertThat(fills(traced(body, "colors=red,blue", "drop-background")))
        .containsExactly("#ff0000");
  }

  @Test
  void whatIsClearStaysClearUnderListedColors() throws IOException {
    assertThat(Rasters.draw(traced(FACE, "colors=white,black"), 128).getRGB(2, 2)).isZero();
  }

  @Test
  void aTranslucentShapeGoesOnBeneathAnOpaqueOne() throws IOException {
    BufferedImage drawn =
        Rasters.draw(
            traced(
                "<circle cx='64' cy='64' r='50' fill='#00c' fill-opacity='.5'/><path d='M40 30L90 40L70 99Z' fill='#c00'/><path d='M0 70h60v9H0z'/>"),
            701);

    assertThat(
            IntStream.of(drawn.getRGB(180, 180, 340, 340, null, 0, 340))
                .map(pixel -> pixel >>> 24)
                .min()
                .orElseThrow())
        .isGreaterThanOrEqualTo(127);
  }

  @Test
  void aClampMayPressAShapeFlat() throws IOException {
    String svg =
        traced(
            PAGE + "<path d='M20 60h40v68H20z'/><path d='M60 70h40v58H60z' fill='red'/>",
            "clamp=y<=50",
            "clamp-reach=inf",
            "cutout");

    assertThat(Rasters.outlines(svg))
        .isNotEmpty()
        .allMatch(outline -> Measure.clearance(outline, new HalfPlane(0, -1, 50)) > -0.001);
  }

  @Test
  void specksAndThePageMayBeLeftOut() throws IOException {
    String body = PAGE + FACE + "<circle cx='8' cy='8' r='3'/>";

    assertThat(fills(traced(body))).startsWith("#ffffff").contains("#000000");
    assertThat(fills(traced(body, "speckle=40"))).hasSize(5).doesNotContain("#000000");
    assertThat(fills(traced(body, "drop-background"))).hasSize(5).doesNotContain("#ffffff");
  }

  @Test
  void aBaselineHolds() throws IOException {
    Outline disc = Rasters.outlines(traced(FACE, "baseline=118.3")).get(0);

    assertThat(Measure.clearance(disc, new HalfPlane(0, -1, 118.3))).isCloseTo(0, within(0.001));
  }

  @Test
  void pixelArtStaysSquareUnlessItIsToBeSmoothed() throws IOException {
    BufferedImage art = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
    art.getGraphics().fillOval(2, 2, 12, 12);
    Outline square =
        Rasters.outlines(Refit.with(Refitted.options()).trace(art).outputText()).get(0);
    Outline smooth =
        Rasters.outlines(Refit.with(Refitted.options("preset=trace")).trace(art).outputText())
            .get(0);

    assertThat(square.isPolyline()).isTrue();
    assertThat(Measure.area(square).getArea())
        .isEqualTo(IntStream.of(Rasters.pixels(art)).filter(pixel -> pixel != 0).count());
    assertThat(smooth.size()).isLessThanOrEqualTo(6);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyPileOfShapesComesBackAlikeOnAnyThreads(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    List<String> colors = List.of("#dd2e44", "#2266cc", "#ffcc4d", "#222222", "#77b255");
    StringBuilder body = new StringBuilder(seed % 2 == 0 ? PAGE : "");
    for (String color : colors) {
      body.append(
              String.format(
                  Locale.ROOT,
                  random.nextBoolean()
                      ? "<ellipse rx='%.2f' ry='%.2f'"
                      : "<rect width='%.2f' height='%.2f'",
                  random.nextDouble(12, 40),
                  random.nextDouble(12, 40)))
          .append(
              " transform='translate(" + random.nextInt(25, 100) + " " + random.nextInt(25, 100))
          .append(") rotate(" + random.nextInt(90) + ")' fill='" + color + "'/>");
    }
    String layout = seed % 3 == 0 ? "cutout" : "topology=keep";
    Result result = Refitted.read(png(body.toString()), layout, "jobs=1");

    assertThat(traced(body.toString(), layout, "jobs=3")).isEqualTo(result.outputText());
    assertThat(differingArea(result.outputText(), page(body.toString())))
        .isLessThan(seed % 3 == 0 ? 60 : 40);
    assertThat(result.report().deviation()).isLessThanOrEqualTo(0.5);
  }
}
