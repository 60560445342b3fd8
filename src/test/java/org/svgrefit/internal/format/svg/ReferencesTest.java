package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class ReferencesTest {
  /** A small, rough ring, whose fit uses all of its tolerance. */
  private static final String RING =
      "d=\"M"
          + Curves.text(
              Curves.ring(
                  10, 10, 200, angle -> 7 + 0.2 * Math.sin(9 * angle) + 0.1 * Math.sin(23 * angle)))
          + "Z\"";

  private static double moved(String root, String body) throws RefitException {
    Refitted refitted =
        Refitted.of(
            "<svg xmlns='http://www.w3.org/2000/svg' "
                + root
                + ">"
                + body.replace("RING", RING)
                + "</svg>",
            "tolerance=1");
    assertThat(refitted.text()).isNotEqualTo(refitted.input());
    return Measure.distance(Measure.outlinesIn(refitted.input()).get(0), refitted.outline(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``|<clipPath id='k'><path RING/></clipPath><rect transform='scale(20)' clip-path='URL( #k )'/>
      ``|<clipPath id='k'><path RING/></clipPath><rect transform='scale(20)' style='clip-p\\61 th:url("test.svg#k")'/>
      ``|<clipPath id='k'><path RING/></clipPath><rect transform='scale(20)'><set attributeName='clip-path' to='url(#k)'/></rect>
      ``|<style>.c{clip-path:url(#k)}</style><clipPath id='k'><path RING/></clipPath><rect transform='scale(20)'><set attributeName='class' to='c'/></rect>
      ``|<path id='p' RING/><use transform='scale(20)' href='test.svg#p'/>
      ``|<defs><path id='p' RING/></defs><g transform='scale(20)'><circle><animateMotion><mpath href='#p'/></animateMotion></circle></g>
      ``|<defs><path id='p' transform='scale(.1)' RING/></defs><circle transform='scale(20)'><animateMotion><mpath href='#p'/></animateMotion></circle>
      ``|<g transform='scale(20)'><path transform='translate(0px) scale(.05)' RING/></g>
      ``|<g transform='scale(20)'><svg transform='scale(.05)'><path RING/></svg></g>
      ``|<symbol id='s' transform='scale(.05)'><path RING/></symbol><use transform='scale(20)' href='#s'/>
      ``|<mask id='m' transform='scale(.05)'><path RING/></mask><rect transform='scale(20)' mask='url(#m)'/>
      width='20' height='20' viewBox='0 0 400 400' transform='scale(20)' clip-path='url(#k)'|<clipPath id='k'><path RING/></clipPath>
      width='424Q' height='424Q' viewBox='0 0 20 20'|<path RING/>
      width='25em' height='25em' viewBox='0 0 20 20'|<path RING/>
      width='20' viewBox='0 0 20 20' style='min-width:400px'|<path RING/>
      """)
  void aShapeThatSomeRendererDrawsTwentyTimesAsLargeIsHeldSo(String root, String body)
      throws RefitException {
    assertThat(moved(root, body)).isLessThan(1.01 / 20);
  }

  @Test
  void theRingMovesFurtherAtItsOwnSize() throws RefitException {
    assertThat(moved("", "<path RING/>")).isGreaterThan(0.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g marker-mid='url(#m)'><mask id='k'><path RING/></mask></g><rect mask='url(#k)'/>",
        "<style><![CDATA[<!-- path{marker-mid:url(#m)} -->]]></style><path RING/>",
        "<style>.big{transform:scale(20)}</style><path RING><animate attributeName='class' values='a;big'/></path>",
        "<defs><path id='p' RING/></defs><use href='#other'><set attributeName='href' to='#p'/></use>"
      })
  void aShapeThatMayHaveMarkersOrAnUnknownScaleStays(String body) throws RefitException {
    Refitted left = Refitted.body(body.replace("RING", RING));
    assertThat(left.text()).isEqualTo(left.input());
    assertThat(left.messages()).contains("left as it is");
  }
}
