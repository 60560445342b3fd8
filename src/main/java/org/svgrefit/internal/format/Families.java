package org.svgrefit.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.report.RefitException;

/**
 * Finds the inputs that share a font's files, and so must be fitted as one: designspaces with a
 * master in common, and any UFO or glyph that is part of another input.
 */
public final class Families {
  /** For each input that leads a family, the other designspaces in it. */
  private final Map<Path, List<Path>> relatives = new HashMap<>();

  private final Set<Path> led = new HashSet<>();

  /** Each font folder, by its real path, with the inputs that name it. Designspaces come first. */
  private final Map<Path, List<Path>> owners = new LinkedHashMap<>();

  /** The UFOs that are named in their own right, if there are several that can be read. */
  private List<Path> companions = List.of();

  private Families() {}

  /** The families among distinct inputs. Refuses designspaces that could not be written as one. */
  public static Families among(List<Path> inputs) throws RefitException {
    Families families = new Families();
    List<Path> spaces = inputs.stream().filter(DesignspaceFormat::isOne).toList();
    spaces.forEach(space -> sources(space).forEach(folder -> families.own(folder, space)));
    for (List<Path> family : Partition.of(spaces, families.owners.values())) {
      families.join(family.get(0), family.subList(1, family.size()));
    }
    inputs.stream()
        .filter(input -> Files.isDirectory(input) && Formats.isBundle(input))
        .forEach(font -> families.own(font, font));
    for (Path input : families.owners.isEmpty() ? List.<Path>of() : inputs) {
      if (families.owner(real(input)).filter(owner -> !owner.equals(input)).isPresent()) {
        families.led.add(input);
      }
    }
    List<Path> ufos = inputs.stream().filter(families::leads).filter(Ufo::isUfo).toList();
    families.companions =
        ufos.size() > 1 ? ufos.stream().filter(Families::isReadable).toList() : List.of();
    return families;
  }

  /** A UFO that is broken fails alone. */
  private static boolean isReadable(Path ufo) {
    try {
      return !new Ufo(ufo).glyphs(Ufo.DEFAULT_LAYER).isEmpty();
    } catch (RefitException e) {
      return false;
    }
  }

  /**
   * A designspace beside a UFO whose masters would be parted, if that UFO were refitted only {@code
   * together} with these.
   */
  static Optional<Path> parted(Path ufo, List<Path> together) {
    Path home = Includes.homeOf(ufo);
    List<Path> refitted = together.stream().map(Families::real).toList();
    return Stream.ofNullable(home.toFile().list())
        .flatMap(Stream::of)
        .sorted()
        .map(home::resolve)
        .filter(DesignspaceFormat::isOne)
        .filter(
            space -> {
              List<Path> masters = sources(space).stream().map(Families::real).toList();
              return masters.contains(real(ufo)) && !refitted.containsAll(masters);
            })
        .findFirst();
  }

  /** The UFOs of a designspace. One that is broken has none, and fails when it is refitted. */
  private static List<Path> sources(Path designspace) {
    try {
      return Designspace.masters(List.of(designspace)).stream()
          .map(master -> master.ufo().folder())
          .toList();
    } catch (RefitException e) {
      return List.of();
    }
  }

  private void own(Path folder, Path input) {
    owners.computeIfAbsent(real(folder), unused -> new ArrayList<>()).add(input);
  }

  private void join(Path lead, List<Path> others) throws RefitException {
    for (Path other : others) {
      if (!real(other.resolveSibling(".")).equals(real(lead.resolveSibling(".")))) {
        throw new RefitException(
            other.toString(),
            0,
            "it shares a master with "
                + lead
                + ", which lies in another folder; refit one designspace that lists the sources of both");
      }
    }
    relatives.put(lead, others);
    led.addAll(others);
  }

  private static Path real(Path path) {
    try {
      return Staging.followed(path);
    } catch (IOException e) {
      return path.toAbsolutePath();
    }
  }

  private Optional<Path> owner(Path real) {
    return Stream.iterate(real, Objects::nonNull, Path::getParent)
        .flatMap(folder -> owners.getOrDefault(folder, List.of()).stream())
        .findFirst();
  }

  /** Whether a real path lies within one of the inputs' fonts. */
  public boolean holds(Path real) {
    return owner(real).isPresent();
  }

  /** Whether an input is refitted in its own right, and not with another. */
  public boolean leads(Path input) {
    return !led.contains(input);
  }

  /** The designspaces that are refitted with an input. */
  public List<Path> relatives(Path input) {
    return relatives.getOrDefault(input, List.of());
  }

  /**
   * The UFOs that are refitted together, though each has its own result; none unless there are
   * several.
   */
  public List<Path> companions() {
    return companions.size() > 1 ? companions : List.of();
  }
}
