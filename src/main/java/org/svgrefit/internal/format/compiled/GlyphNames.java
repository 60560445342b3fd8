package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.PostScriptTable;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.jspecify.annotations.Nullable;

/** The names of a TTF's glyphs. CFF needs one for each, and no two alike. */
final class GlyphNames {
  private static final String MISSING = ".notdef";

  private GlyphNames() {}

  /**
   * Those in {@code post}. A glyph that has none there is named by its character, or else by its
   * number.
   */
  static List<String> of(TrueTypeFont font) throws IOException {
    PostScriptTable post = font.getPostScript();
    CmapLookup characters = font.getUnicodeCmapLookup(false);
    Set<String> names = new LinkedHashSet<>(List.of(MISSING));
    for (int glyph = 1; glyph < font.getNumberOfGlyphs(); glyph++) {
      String name = post == null ? null : post.getName(glyph);
      if (name == null || name.isEmpty() || name.equals(MISSING)) {
        name = made(glyph, characters == null ? null : characters.getCharCodes(glyph));
      }
      while (!names.add(name)) {
        name += "." + glyph;
      }
    }
    return List.copyOf(names);
  }

  private static String made(int glyph, @Nullable List<Integer> codes) {
    if (codes == null || codes.isEmpty()) {
      return String.format(Locale.ROOT, "glyph%05d", glyph);
    }
    int code = codes.get(0);
    return code < 0x80 && Character.isLetter(code)
        ? Character.toString(code)
        : String.format(Locale.ROOT, Character.isBmpCodePoint(code) ? "uni%04X" : "u%X", code);
  }
}
