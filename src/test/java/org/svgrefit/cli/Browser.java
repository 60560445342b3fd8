package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** Real headless Chromium, for the tests of one class. Each fails if the page throws. */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  static final int BEFORE = 0xe8590c;
  static final int AFTER = 0x1864ab;
  static final int MARK = 0x7048e8;

  private ChromeDriver driver;

  private static Optional<File> program(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(place -> Stream.of(names).map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<File> chromium = program("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = program("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "Chromium or chromedriver is not on the PATH, so the preview page is not tested.");
    if (driver == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(chromium.get())
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--disable-dev-shm-usage",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
              options);
    }
    driver.get("about:blank");
    resize(1200, 800);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      assertThat(driver.manage().logs().get("browser").getAll())
          .noneMatch(entry -> entry.getMessage().contains("Uncaught"));
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
      driver = null;
    }
  }

  /** Runs the command with a preview in this folder, opens that, and returns the run. */
  Command preview(Path folder, Object... arguments) {
    Path page = folder.resolve("page.html");
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--preview", page));
    Command run = Command.run(all.toArray());
    driver.get("about:blank");
    driver.get(page.toUri().toString());
    settle();
    return run;
  }

  /** Waits until the images that were asked for have been drawn. */
  private void settle() {
    driver.executeAsyncScript(
        """
        const done = arguments[0], frame = () => new Promise(requestAnimationFrame);
        (async () => {
          do await frame().then(frame); while (document.querySelector('[aria-busy=true]'));
          await frame().then(done);
        })();
        """);
  }

  void reload() {
    driver.navigate().refresh();
    settle();
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    settle();
  }

  String title() {
    return driver.getTitle();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element, with a bar between its lines. */
  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("innerText").replace("\n", " | "))
        .toList();
  }

  /** The text that can be seen. */
  String text(String selector) {
    return find(selector).getText();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(keys);
    settle();
  }

  /** Clicks a point of the second pane. */
  void clickAt(int x, int y) {
    WebElement pane = find("#second");
    new Actions(driver)
        .moveToElement(pane, x - pane.getSize().width / 2, y - pane.getSize().height / 2)
        .click()
        .perform();
    settle();
  }

  /** Moves two fingers on the second pane, from one distance apart to another. */
  void pinch(int from, int to) {
    PointerInput.Origin pane = PointerInput.Origin.fromElement(find("#second"));
    List<Sequence> fingers = new ArrayList<>();
    for (int side : List.of(-1, 1)) {
      PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger" + side);
      fingers.add(
          new Sequence(finger, 0)
              .addAction(finger.createPointerMove(Duration.ZERO, pane, side * from / 2, 0))
              .addAction(finger.createPointerDown(0))
              .addAction(finger.createPointerMove(Duration.ofMillis(50), pane, side * to / 2, 0))
              .addAction(finger.createPointerUp(0)));
    }
    driver.perform(fingers);
    settle();
  }

  double zoom() {
    return Double.parseDouble(text("#zoom").replaceAll("[,%]", ""));
  }

  /** What a pane has drawn. */
  BufferedImage canvas(String pane) throws IOException {
    String address = (String) evaluate("document.querySelector('" + pane + " canvas').toDataURL()");
    return ImageIO.read(
        new ByteArrayInputStream(
            Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
  }

  /** The pixels of a pane that have this colour, at this opacity out of 255 or more. */
  List<Rectangle> pixels(String pane, int colour, int opacity) throws IOException {
    BufferedImage image = canvas(pane);
    List<Rectangle> found = new ArrayList<>();
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int pixel = image.getRGB(x, y);
        if (pixel >>> 24 >= opacity
            && IntStream.of(0, 8, 16)
                .allMatch(
                    shift -> Math.abs((pixel >> shift & 255) - (colour >> shift & 255)) < 12)) {
          found.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return found;
  }

  /** The box around what a pane has drawn in a colour; an empty one if there is nothing. */
  Rectangle extent(String pane, int colour) throws IOException {
    return pixels(pane, colour, 60).stream().reduce(Rectangle::union).orElse(new Rectangle());
  }
}
