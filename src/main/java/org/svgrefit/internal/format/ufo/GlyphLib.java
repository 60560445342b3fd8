package org.svgrefit.internal.format.ufo;

import com.dd.plist.NSArray;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import com.dd.plist.XMLPropertyListParser;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Reads what glyphsLib keeps in a glyph's lib: hints, corner components and the nodes' user data.
 */
final class GlyphLib {
  /** The key of the hints, among which are the corner components. */
  static final String HINTS = "com.schriftgestaltung.hints";

  private static final Pattern USER_DATA = Pattern.compile("\\.nodeUserData\\.(\\d{1,9})\\.\\d++$");

  /** The keys by which a hint names a contour and one of its nodes. */
  private static final List<String> REFERENCES = List.of("origin", "target", "other1", "other2");

  private final NSDictionary lib;

  private GlyphLib(NSDictionary lib) {
    this.lib = lib;
  }

  /** A glyph's lib, which may be empty. A malformed one is refused, since it may name nodes. */
  static GlyphLib of(Element glyph, String file) throws RefitException {
    List<Element> found =
        Elements.children(glyph, "lib").stream()
            .flatMap(lib -> Elements.children(lib, "dict").stream())
            .toList();
    if (found.isEmpty()) {
      return new GlyphLib(new NSDictionary());
    }
    Document plist =
        glyph.getOwnerDocument().getImplementation().createDocument(null, "plist", null);
    try {
      plist.getDocumentElement().appendChild(plist.importNode(found.get(0), true));
      return new GlyphLib((NSDictionary) XMLPropertyListParser.parse(plist));
    } catch (PropertyListFormatException | IOException | RuntimeException e) {
      throw new RefitException(file, 0, "its lib is not a sound property list: " + e.getMessage());
    }
  }

  /** The numbers of the contours whose nodes are named by number. */
  Set<Integer> numberedContours() {
    Set<Integer> contours = new HashSet<>();
    for (String key : lib.keySet()) {
      USER_DATA
          .matcher(key)
          .results()
          .forEach(found -> contours.add(Integer.parseInt(found.group(1))));
    }
    for (NSDictionary hint : hints()) {
      for (String key : REFERENCES) {
        // Four numbers name the crossing of two segments.
        List<Double> place = numbers(hint.get(key));
        IntStream.range(0, place.size() / 2)
            .forEach(i -> contours.add(place.get(2 * i).intValue()));
      }
    }
    return contours;
  }

  /** Notes the corner components of the glyph that has this name. */
  void addCorners(String name, Components components) {
    for (NSDictionary hint : hints()) {
      if (hint.get("name") instanceof NSString base) {
        components.add(name, base.getContent(), numbers(hint.get("scale")));
      }
    }
  }

  private List<NSDictionary> hints() {
    return items(lib.get(HINTS))
        .filter(NSDictionary.class::isInstance)
        .map(NSDictionary.class::cast)
        .toList();
  }

  private static List<Double> numbers(@Nullable NSObject array) {
    return items(array).map(item -> Glif.number(String.valueOf(item), -1)).toList();
  }

  private static Stream<NSObject> items(@Nullable NSObject array) {
    return array instanceof NSArray list ? Stream.of(list.getArray()) : Stream.empty();
  }
}
