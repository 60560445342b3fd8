package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class InkscapeTest {
  private static Refitted heart(String attributes) throws RefitException {
    return Refitted.body(
        "<g xmlns:s='http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd' xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape'>"
            + Curves.path(Curves.sampled(Curves.HEART, 90), true)
                .replace("<path", "<path " + attributes)
            + "</g>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s:type='spiral'",
        "inkscape:path-effect='#e' inkscape:original-d='M0 0'",
        "inkscape:connector-type='polyline'"
      })
  void aPathThatInkscapeDrawsAnewStays(String attributes) throws RefitException {
    Refitted left = heart(attributes);
    assertThat(left.text()).isEqualTo(left.input());
    assertThat(left.messages()).contains("Inkscape");
  }

  @Test
  void nodeTypesDescribeTheNewNodes() throws RefitException {
    assertThat(heart("s:nodetypes='" + "c".repeat(361) + "'").text())
        .contains("s:nodetypes='csscssc'");
  }
}
