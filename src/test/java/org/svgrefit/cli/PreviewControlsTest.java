package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.cli.Browser.AFTER;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The page under keys and fingers, and in small windows. */
class PreviewControlsTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir Path folder;

  @BeforeEach
  void openADrawingWithABlankMiddle() throws IOException {
    String body = wave("transform='scale(.2)'") + "<path d='M300 300h50v50z'/>";
    BROWSER.preview(folder, Files.writeString(folder.resolve("a.svg"), svg(body)), "--check");
  }

  @Test
  void theArrowsPan() throws IOException {
    BROWSER.type("#panes", "-");
    Rectangle start = BROWSER.extent("#second", AFTER);
    BROWSER.type("#panes", Keys.ARROW_RIGHT, Keys.ARROW_UP);
    Rectangle moved = BROWSER.extent("#second", AFTER);
    assertThat(moved.x - start.x).isEqualTo(-60);
    assertThat(moved.y - start.y).isEqualTo(60);
  }

  @Test
  void zoomingByKeysKeepsANodeInView() throws IOException {
    double whole = BROWSER.zoom();
    BROWSER.type("#larger", "++++++++++");
    assertThat(BROWSER.zoom()).isGreaterThan(100 * whole);
    assertThat(BROWSER.pixels("#second", AFTER, 250)).isNotEmpty();
    BROWSER.type("#larger", "0");
    assertThat(BROWSER.zoom()).isEqualTo(whole);
  }

  @Test
  void aPinchZoomsAndAResizeKeepsThat() {
    double whole = BROWSER.zoom();
    BROWSER.pinch(60, 240);
    double pinched = BROWSER.zoom();
    assertThat(pinched / whole).isCloseTo(4, within(0.05));
    BROWSER.resize(900, 700);
    assertThat(BROWSER.zoom()).isEqualTo(pinched);
  }

  @ParameterizedTest
  @CsvSource({"375,667", "640,360", "640,800", "800,600"})
  void aSmallWindowHasRoomForDrawingsAndMessages(int width, int height) throws IOException {
    BROWSER.resize(width, height);
    assertThat(BROWSER.find("#first").getSize().height).isGreaterThan(240);
    assertThat(BROWSER.find("#second").getSize().width).isGreaterThan(240);
    assertThat(BROWSER.extent("#second", AFTER).width).isGreaterThan(200);
    assertThat(BROWSER.find("#messages").getSize().height).isGreaterThan(19);
    assertThat((Long) BROWSER.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    BROWSER.click("#messages button");
    assertThat(BROWSER.text("#segments")).isEqualTo("3 → 3");
  }
}
