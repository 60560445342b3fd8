package org.svgrefit.internal.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.svgrefit.internal.format.ufo.Bundle;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/**
 * The feature files that a font includes from beside it, without which a copy would not build. A
 * path counts from the folder that the font lies in, in nested files too.
 *
 * @param files their bytes, by their paths from the folder that the input lies in
 * @param hints one for each file that lies outside that folder, and is neither read nor copied
 */
record Includes(Map<Path, byte[]> files, List<Message> hints) {
  static final Includes NONE = new Includes(Map.of(), List.of());

  private static final Pattern INCLUDE =
      Pattern.compile("#[^\\n]*+|\\binclude\\s*+\\(([^)\\n]++)\\)");
  private static final Path FEATURES = Path.of("features.fea");

  /** Those of some UFOs, for an input that lies in the folder {@code home}. */
  static Includes ofUfos(Path home, Collection<Path> ufos) {
    Includes includes = new Includes(new LinkedHashMap<>(), new ArrayList<>());
    for (Path ufo : ufos) {
      read(ufo, FEATURES)
          .ifPresent(
              bytes -> includes.follow(home, ufo, new String(bytes, StandardCharsets.UTF_8)));
    }
    List<Path> fonts = ufos.stream().map(Includes::absolute).toList();
    includes
        .files
        .keySet()
        .removeIf(file -> fonts.stream().anyMatch(absolute(home.resolve(file))::startsWith));
    return includes;
  }

  /** Those of a Glyphs source, whose text holds its features. */
  static Includes ofGlyphs(Path font, String text) {
    Includes includes = new Includes(new LinkedHashMap<>(), new ArrayList<>());
    includes.follow(
        homeOf(font),
        font,
        text.contains("include") ? text.replace("\\012", "\n").replace("\\n", "\n") : "");
    return includes;
  }

  /** The folder that a font lies in. */
  static Path homeOf(Path font) {
    return absolute(font).resolve("..").normalize();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private void follow(Path home, Path font, String features) {
    Deque<String> texts = new ArrayDeque<>(List.of(features));
    while (!texts.isEmpty()) {
      for (Matcher found = INCLUDE.matcher(texts.pop()); found.find(); ) {
        String name = found.group(1) == null ? "" : found.group(1).strip();
        Optional<Path> file = fromHome(home, font, name).filter(path -> !files.containsKey(path));
        if (file.filter(path -> path.startsWith("..")).isPresent()) {
          hints.add(
              new Message(
                  Message.Level.HINT,
                  font.toString(),
                  0,
                  "",
                  "its features include \""
                      + name
                      + "\" from outside the input's folder, which -o does not copy"));
        } else {
          file.ifPresent(
              path ->
                  read(home, path)
                      .ifPresent(
                          bytes -> {
                            files.put(path, bytes);
                            texts.push(new String(bytes, StandardCharsets.UTF_8));
                          }));
        }
      }
    }
  }

  /** Empty for an absolute path, which serves a copy as well, and for what is no path. */
  private static Optional<Path> fromHome(Path home, Path font, String name) {
    try {
      return name.isEmpty() || Path.of(name).isAbsolute()
          ? Optional.empty()
          : Optional.of(absolute(home).relativize(homeOf(font).resolve(name).normalize()));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Empty for a file that the input's own build would miss too. */
  private static Optional<byte[]> read(Path folder, Path file) {
    try {
      return Optional.of(Bundle.read(folder, file));
    } catch (RefitException e) {
      return Optional.empty();
    }
  }

  /**
   * The files in their places beside an output. Only where that {@code out} is replaced may they
   * replace others.
   */
  Map<Path, byte[]> beside(Path out) throws RefitException {
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Path target = out.resolveSibling(file.getKey());
      if (!Files.exists(out)
          && read(homeOf(out), file.getKey())
              .filter(old -> !Arrays.equals(old, file.getValue()))
              .isPresent()) {
        throw new RefitException(
            target.toString(),
            0,
            "the font's features include another file of this name, which would replace it; name another output folder");
      }
      copies.put(target, file.getValue());
    }
    return copies;
  }
}
