package org.svgrefit.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.points;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.testing.Refitted;

class OptionsTest {
  @ParameterizedTest
  @CsvSource({
    "0.25, 0.25",
    "1IN, 96",
    "2.54 cm, 96",
    "3pt, 4",
    "1e-1px, 0.1",
    "5%, 10",
    "inf, Infinity"
  })
  void lengthsResolveToPixels(String text, double pixels) {
    assertThat(Length.parse(text).resolve(200)).isCloseTo(pixels, within(1e-12));
    assertThat(Length.parse(Length.parse(text).toString())).isEqualTo(Length.parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "y<=300, 0, -1, 300",
    "x >= -2, 1, 0, 2",
    "y<=0.25x+250, 0.25, -1, 250",
    "Y > -x, 1, 1, 0",
    "2*x - y ≤ 1e1, -2, 1, 10"
  })
  void clampsAreInequalities(String text, double a, double b, double c) {
    assertThat(Clamp.parse(text))
        .isInstanceOfSatisfying(
            Clamp.Side.class,
            side ->
                points(0, 0, 7, 1, -2, 9)
                    .forEach(
                        point ->
                            assertThat(side.allowed().distance(point))
                                .isCloseTo(new HalfPlane(a, b, c).distance(point), within(1e-9))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tolerance=-1 | negative",
        "tolerance=0 | above zero",
        "tolerance=inf | finite",
        "tolerance=0,5 | 0.1mm",
        "tolerance=1em | 0.1mm",
        "clamp=y=3 | y<=300",
        "clamp=y<=y | y<=300",
        "clamp=y<=3 4 | y<=300",
        "clamp=1<y<3 | y<=300",
        "clamp=# | y<=300",
        "clamp=y<=1,y>=1 | no room",
        "clamp=x>=0,y>=0,y<=-x-1 | no room",
        "only=g path | selector",
        "preset=TRACED | trace or freehand",
        "precision=16 | 0 to 15",
        "jobs=0 | from 1",
        "corner-angle=NaN | not a number",
        "extrema=yes | true or false"
      })
  void aBadValueNamesItsOptionAndWhatIsRight(String setting, String advice) {
    assertThatThrownBy(() -> Refitted.options(setting))
        .hasMessageStartingWith(setting.substring(0, setting.indexOf('=')) + ": ")
        .hasMessageContaining(advice);
  }

  @Test
  void textAndTypedSettersGiveEqualOptions() {
    RefitOptions typed =
        RefitOptions.builder()
            .tolerance(Length.percent(1))
            .cornerAngle(30)
            .precision(2)
            .preset(Preset.TRACE)
            .refitCurves(true)
            .only(Selector.parse("g"))
            .skip(Selector.parse(".a"))
            .baseline(3)
            .clamp(new Clamp.Guide("x"))
            .clampReach(Length.pixels(2))
            .mode(Mode.POINTS)
            .joinLines(true)
            .dots(Selector.parse("#d"))
            .extrema(false)
            .topology(Topology.IGNORE)
            .jobs(2)
            .build();
    assertThat(
            Refitted.options(
                "tolerance=1%",
                "corner-angle=30",
                "precision=2",
                "preset=trace",
                "refit-curves",
                "only=g",
                "skip=.a",
                "baseline=3",
                "clamp=#x",
                "clamp-reach=2",
                "mode=points",
                "join-lines",
                "dots=#d",
                "extrema=false",
                "topology=ignore",
                "jobs=2"))
        .isEqualTo(typed)
        .isEqualTo(typed.toBuilder().build());
  }

  @Test
  void builtOptionsDoNotChangeWithTheirBuilder() {
    RefitOptions.Builder builder = RefitOptions.builder().only(Selector.parse("g"));
    RefitOptions built = builder.build();
    builder.only(Selector.parse("path"));
    assertThat(built.only()).hasSize(1);
  }
}
