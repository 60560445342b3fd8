package org.svgrefit.internal.format.svg;

import java.math.MathContext;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.picture.Decoder;
import org.svgrefit.internal.format.picture.Picture;
import org.svgrefit.internal.format.picture.PictureType;
import org.svgrefit.internal.format.picture.ShapeElements;
import org.svgrefit.internal.format.picture.TracedShapes;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.NewElement;
import org.svgrefit.internal.format.xml.Signatures;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/**
 * Traces the pictures that a document holds as {@code data:} URIs. Each {@code image} becomes a
 * group that lies where it did. A linked picture is never opened.
 */
final class EmbeddedPictures {
  /** The attributes that placed and fetched the picture, and mean nothing on a group. */
  private static final List<String> OWN =
      List.of(
          "x", "y", "width", "height", "preserveAspectRatio", "href", "crossorigin", "decoding");

  /** What the picture did not inherit, and so its shapes must not. */
  private static final String UNPAINTED =
      "stroke:none;fill-opacity:1;fill-rule:nonzero;marker:none;shape-rendering:auto";

  private record Embedded(
      Item item, ShapePlacement placing, PictureType type, Map<String, String> resets) {}

  private final Index index;
  private final Editor editor;
  private final OutcomeWriter account;
  private final String file;

  /** The ids that gradients have been given. */
  private final Set<String> ids = new HashSet<>();

  EmbeddedPictures(Index index, Editor editor, OutcomeWriter account, String file) {
    this.index = index;
    this.editor = editor;
    this.account = account;
    this.file = file;
  }

  /** Traces these images, unless they have too many pixels together. One that is broken stays. */
  void trace(List<Item> images, Walk walk, Spaces spaces, RefitOptions options)
      throws RefitException {
    List<Embedded> found = new ArrayList<>();
    long pixels = 0;
    for (Item item : images) {
      try {
        Embedded embedded = read(item, walk.placing(item), options);
        pixels += Decoder.pixels(bytes(item), embedded.type, file);
        found.add(embedded);
      } catch (RefitException e) {
        leave(item, e);
      }
      if (pixels > Picture.MOST_PIXELS) {
        throw new RefitException(
            file,
            editor.line(item.element),
            "its pictures together pass " + Picture.LIMIT + "; choose some with --only");
      }
    }
    for (Embedded embedded : found) {
      List<ConstraintLine> walls = spaces.of(embedded.placing.plane(), file).walls();
      try {
        replace(embedded, Decoder.read(bytes(embedded.item), embedded.type, file), walls, options);
      } catch (RefitException e) {
        leave(embedded.item, e);
      }
    }
  }

  private void leave(Item item, RefitException cause) {
    account.say(
        Message.Level.WARNING,
        item,
        "the picture is left as it is, because " + cause.toMessage().text());
  }

  private RefitException because(String cause) {
    return new RefitException(file, 0, cause);
  }

  private Embedded read(Item item, @Nullable ShapePlacement placing, RefitOptions options)
      throws RefitException {
    byte[] bytes = bytes(item);
    if (placing == null
        || !(placing.doubt().isEmpty() || placing.doubt().equals(Step.IN_PATTERN))) {
      throw because(placing == null ? "it is never drawn" : placing.doubt());
    }
    boolean inPageUnits =
        options.tolerance().isPresent()
            || options.baseline().isPresent()
            || !options.clamps().isEmpty();
    if (!placing.doubt().isEmpty() && inPageUnits) {
      throw because(
          Step.IN_PATTERN
              + ", whose scale is not worked out; give no tolerance, baseline or clamp");
    }
    if (AspectRatio.of(item.element).slices() && placing.boxed()) {
      throw because(
          "it is cropped, and an effect is laid out on its bounding box, which shapes would enlarge");
    }
    if (OWN.stream().anyMatch(name -> item.isAnimated(name) || !item.styled(name).isEmpty())
        || index.sheet.mentions("image")) {
      throw because("an animation or a style sheet treats it as an image");
    }
    if (editor.written(item.element, "id").isEmpty()) {
      throw because("it comes from an entity");
    }

    return new Embedded(
        item,
        placing,
        PictureType.of(bytes)
            .orElseThrow(
                () ->
                    because(
                        "it is "
                            + Signatures.otherPicture(bytes)
                                .map(format -> format + ", and ")
                                .orElse("")
                            + "not PNG, JPEG, GIF, BMP, TIFF or WebP")),
        RuleGuard.resets(item, index.sheet, file));
  }

  /**
   * The data of an image's URI. Batik's {@code ParsedURL} loses the last bytes of base64 that has
   * no padding, and knows neither {@code ;BASE64} nor {@code ; base64}.
   */
  private byte[] bytes(Item item) throws RefitException {
    String uri = item.href().strip();
    int comma = uri.indexOf(',');
    if (!uri.regionMatches(true, 0, "data:", 0, "data:".length()) || comma < 0) {
      throw because(
          "it is linked, and refit opens nothing that a document points at; embed it, or trace its file");
    }
    boolean base64 = uri.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64");
    try {
      String plain =
          URLDecoder.decode(
              uri.substring(comma + 1).replace("+", "%2B"), StandardCharsets.ISO_8859_1);
      return base64
          ? Base64.getMimeDecoder().decode(plain)
          : plain.getBytes(StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw because("its data is cut off or damaged");
    }
  }

  private void replace(
      Embedded embedded, Picture picture, List<ConstraintLine> walls, RefitOptions options)
      throws RefitException {
    Item item = embedded.item;
    Point size = new Point(picture.bitmap().width, picture.bitmap().height);
    Box frame = frame(item, embedded.placing.viewport(), size);
    Affine fit =
        Transforms.shift(frame.minX(), frame.minY())
            .after(
                Viewport.of(
                        item.element,
                        new Box(0, 0, size.x(), size.y()),
                        frame.maxX() - frame.minX(),
                        frame.maxY() - frame.minY())
                    .map());
    // In a pattern, the picture's own pixels set the tolerance, at whatever size it is drawn.
    boolean scaled = embedded.placing.doubt().isEmpty();
    Affine placement = scaled ? embedded.placing.map().after(fit) : fit;
    if (!placement.isInvertible() || !(frame.size().x() > 0 && frame.size().y() > 0)) {
      throw because("it has no size, or one that depends on a font or a window");
    }
    TracedShapes traced =
        TracedShapes.of(
            picture, placement, scaled ? embedded.placing.magnification() : 1, walls, options);
    traced.notes().forEach(note -> account.say(item, note));
    if (traced.shapes().isEmpty()) {
      throw because("it shows nothing");
    }
    account.enter(item, traced);
    List<String> attributes =
        Elements.attributes(item.element).keySet().stream()
            .filter(name -> OWN.contains(name) || name.endsWith(":href"))
            .toList();
    editor.becomeGroup(
        item.element,
        attributes,
        content(embedded, frame, fit, traced).stream()
            .map(element -> element.styled(embedded.resets))
            .toList());
  }

  /**
   * The rectangle that a picture is fitted into. A side that is left out follows from the picture.
   */
  private static Box frame(Item item, Viewport viewport, Point size) {
    double width =
        Viewport.length(item.attribute("width"), viewport.size().x(), Double.POSITIVE_INFINITY);
    double height =
        Viewport.length(item.attribute("height"), viewport.size().y(), Double.POSITIVE_INFINITY);
    double scale =
        Double.isInfinite(width)
            ? (Double.isInfinite(height) ? 1 : height / size.y())
            : width / size.x();
    double x = viewport.across(item.element, "x");
    double y = viewport.down(item.element, "y");
    return new Box(
        x,
        y,
        x + (Double.isInfinite(width) ? scale * size.x() : width),
        y + (Double.isInfinite(height) ? scale * size.y() : height));
  }

  private List<NewElement> content(Embedded embedded, Box frame, Affine fit, TracedShapes traced) {
    Item item = embedded.item;
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(
        "transform", "matrix(" + numbers(fit.a(), 0, 0, fit.d(), fit.e(), fit.f()) + ")");
    attributes.put("style", UNPAINTED);
    NewElement shapes =
        new NewElement(
            "g",
            attributes,
            ShapeElements.styled(traced, id -> index.byId(id) == null && ids.add(id)));
    Map<String, String> box = new LinkedHashMap<>();
    box.put("x", numbers(frame.minX()));
    box.put("y", numbers(frame.minY()));
    box.put("width", numbers(frame.maxX() - frame.minX()));
    box.put("height", numbers(frame.maxY() - frame.minY()));
    List<NewElement> content = new ArrayList<>();
    if (embedded.placing.boxed()
        || Stream.of("clip-path", "mask", "filter")
            .anyMatch(effect -> !item.values(effect).isEmpty())) {
      // An effect may be laid out on the bounding box, which the shapes need not fill.
      Map<String, String> unseen = new LinkedHashMap<>(box);
      unseen.put("style", "fill:none;stroke:none");
      content.add(new NewElement("rect", unseen, List.of()));
    }

    box.put("viewBox", String.join(" ", box.values()));
    content.add(
        AspectRatio.of(item.element).slices()
            ? new NewElement("svg", box, List.of(shapes))
            : shapes);
    return content;
  }

  private static String numbers(double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Decimals.rounded(value, new MathContext(9)))
        .collect(Collectors.joining(" "));
  }
}
