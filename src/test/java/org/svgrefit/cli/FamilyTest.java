package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;

/** Font sources that must build afterwards, and mean the same. */
class FamilyTest {
  @TempDir Path folder;

  /** A master with one glyph. A {@code bump} needs a node that the others must be given. */
  private Path master(String name, int weight, boolean bump) throws IOException {
    String data =
        bump
            ? Fonts.bowl(weight).replace("Z", "L%d 340Z".formatted(60 - weight / 2))
            : Fonts.bowl(weight);
    return Fonts.ufo(
        folder.resolve("in/" + name + ".ufo"),
        "",
        Map.of("d", Fonts.contour(Fonts.flattened(data, 30 + weight / 10, 0))));
  }

  private Path designspace(String name, String axes, String... sources) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String source : sources) {
      String[] parts = source.split("@");
      String place =
          parts.length > 1
              ? "<location><dimension name='Width' xvalue='" + parts[1] + "'/></location>"
              : "";
      text.append("<source filename='%s.ufo'>%s</source>".formatted(parts[0], place));
    }
    return Files.writeString(
        folder.resolve("in/" + name + ".designspace"),
        "<designspace><axes>" + axes + "</axes><sources>" + text + "</sources></designspace>");
  }

  private List<Integer> nodes(String place, String... masters) throws IOException {
    List<Integer> counts = new ArrayList<>();
    for (String master : masters) {
      counts.add(Fonts.stored(folder.resolve(place + "/" + master + ".ufo"), "d").get(0).size());
    }
    return counts;
  }

  private void threeMasters() throws IOException {
    master("A", 0, false);
    master("B", 160, true);
    master("C", 80, false);
  }

  @Test
  void aDiscreteDefaultIsTakenThroughItsMap() throws IOException {
    threeMasters();
    String axis =
        "<axis name='Width' values='75 100' default='100'><map input='75' output='0'/><map input='100' output='1'/></axis>";
    Command.run(designspace("F", axis, "A@1.0", "B", "C@0"), "-i");
    assertThat(nodes("in", "A", "B", "C")).containsExactly(6, 6, 5);
  }

  @Test
  void aMasterAtTwoPlacesJoinsTheirFamilies() throws IOException {
    threeMasters();
    Command.run(
        designspace(
            "F", "<axis name='Width' values='0 1' default='0'/>", "A@0", "B@0", "A@1", "C@1"),
        "-i");
    assertThat(nodes("in", "A", "B", "C")).containsOnly(6);
  }

  @Test
  void inputsThatShareAMasterAreOneFamily() throws IOException {
    threeMasters();
    Command run =
        Command.run(
            folder.resolve("in/A.ufo"),
            designspace("F", "", "A", "B"),
            designspace("G", "", "A", "C"),
            "-o",
            folder.resolve("out"));
    assertThat(run.status()).isZero();
    assertThat(nodes("out", "A", "B", "C")).containsOnly(6);
    assertThat(folder.resolve("out/G.designspace")).exists();
  }

  @Test
  void designspacesInTwoFoldersThatShareAMasterAreRefused() throws IOException {
    threeMasters();
    Files.createDirectories(folder.resolve("in/more"));
    Command run =
        Command.run(
            designspace("F", "", "A", "B"), designspace("more/G", "", "../A", "../C"), "-i");
    assertThat(run.err()).contains("shares a master with");
    assertThat(nodes("in", "A")).containsExactly(150);
  }

  @Test
  void aPageIsNotWrittenIntoAMaster() throws IOException {
    threeMasters();
    Path glyph = folder.resolve("in/B.ufo/glyphs/d.glif");
    String before = Files.readString(glyph);
    assertThat(Command.run(designspace("F", "", "A", "B"), "--check", "--preview", glyph).err())
        .contains("lies within a font");
    assertThat(glyph).hasContent(before);
  }

  @Test
  void includedFeaturesComeAlong() throws IOException {
    Path ufo = master("A", 0, false);
    Files.writeString(
        ufo.resolve("features.fea"),
        "# include(old.fea);\ninclude( shared/kern.fea );\ninclude(../far.fea);");
    Files.writeString(
        Files.createDirectories(folder.resolve("in/shared")).resolve("kern.fea"),
        "include(classes.fea);");
    Files.writeString(folder.resolve("in/classes.fea"), "@a = [d];");
    Files.writeString(folder.resolve("in/old.fea"), "");
    assertThat(Command.run(ufo, "-o", folder.resolve("out/A.ufo")).err())
        .contains("\"../far.fea\" from outside");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("A.ufo", "shared", "classes.fea");
    assertThat(folder.resolve("out/shared/kern.fea")).hasContent("include(classes.fea);");
    Path other =
        Files.writeString(
            Files.createDirectories(folder.resolve("other")).resolve("classes.fea"), "mine");
    assertThat(Command.run(ufo, "-o", folder.resolve("other/A.ufo")).status()).isEqualTo(1);
    assertThat(other).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<key>com.schriftgestaltung.Glyphs.nodeUserData.1.14</key><dict/>",
        "<key>com.schriftgestaltung.hints</key><array><dict><key>origin</key><array><integer>1</integer><integer>9</integer></array></dict></array>"
      })
  void aContourWhoseNodesTheLibNumbersStays(String entry) throws IOException {
    String rings =
        Fonts.contour(Curves.ring(300, 100, 60, angle -> 80))
            + Fonts.contour(Curves.ring(300, 500, 60, angle -> 80));
    Path glif =
        Files.writeString(
            folder.resolve("d.glif"),
            Fonts.glif("d", rings)
                .replace("</glyph>", "<lib><dict>" + entry + "</dict></lib></glyph>"));
    assertThat(Command.run(glif, "-i").err())
        .contains("refers to its nodes by number", "120 -> 64 nodes");
  }

  @Test
  void messagesAndTheReportNameTheMasterAndItsFile() throws IOException {
    master("A", 0, false);
    Fonts.ufo(
        folder.resolve("in/B.ufo"),
        "",
        Map.of("d", Fonts.contour(Curves.reversed(Fonts.flattened(Fonts.bowl(9), 20, 0)))));
    Path report = folder.resolve("report.json");
    assertThat(Command.run(designspace("F", "", "A", "B"), "--check", "--report", report).err())
        .containsPattern("B.ufo/glyphs/d.glif:1: d: in \"B\": .*runs the other way");
    assertThat(Files.readString(report))
        .containsPattern("\"file\" : \"[^\"]*B.ufo/glyphs/d.glif\",\\s*\"master\" : \"B\"");
    Files.delete(folder.resolve("in/B.ufo/glyphs/d.glif"));
    assertThat(Command.run(folder.resolve("in/F.designspace"), "--check").err())
        .contains("d: left as it is in all masters, because its file cannot be read");
  }

  @Test
  void aGlyphWithAMalformedLibStaysAndSaysWhy() throws IOException {
    String text =
        Fonts.glif("d", Fonts.contour(Curves.ring(300, 100, 60, angle -> 80)))
            .replace(
                "</glyph>", "<lib><dict><key>a</key><integer>one</integer></dict></lib></glyph>");
    Path glif = Files.writeString(folder.resolve("d.glif"), text);
    assertThat(Command.run(glif, "-i").err()).contains("its lib is not a sound property list");
    assertThat(glif).hasContent(text);
  }

  @Test
  void ufosThatAreNamedTogetherStillMatch() throws IOException {
    List<Point> plain = Curves.ring(400, 400, 120, angle -> 250);
    List<Point> lobed = Curves.ring(400, 400, 120, angle -> 250 + 40 * Math.sin(3 * angle));
    Path[] ufos = new Path[3];
    for (int m = 0; m < ufos.length; m++) {
      List<Point> ring = m == 0 ? plain : m == 1 ? lobed : Curves.ring(400, 400, 90, angle -> 200);
      ufos[m] =
          Fonts.ufo(
              folder.resolve("in" + m + "/" + m + ".ufo"), "", Map.of("d", Fonts.contour(ring)));
    }
    Command run =
        Command.run(
            ufos[0], ufos[1], ufos[2], folder.resolve("Missing.ufo"), "-o", folder.resolve("out"));
    assertThat(run.err()).contains("3 of 3 files changed", "1 failed");
    List<Integer> counts = nodes("out", "0", "1", "2");
    assertThat(counts.get(0)).isEqualTo(counts.get(1)).isBetween(5, 30);
    assertThat(counts.get(2)).as("matched no other, and is fitted alone").isEqualTo(4);
  }

  @Test
  void aPolygonStaysByteForByteWhereOnlyAnotherMastersStartMoves() throws IOException {
    List<String> corners = List.of("90.0 0.0", "90.0 480.0", "10.0 480.0", "10.0 0.0");
    for (int m = 0; m < 2; m++) {
      StringBuilder stem = new StringBuilder("<contour>");
      for (int i = 0; i < corners.size(); i++) {
        Object[] place = corners.get((i + m) % corners.size()).split(" ");
        stem.append("<point x='%s' y='%s' type='line'/>".formatted(place));
      }
      String bowl = Fonts.contour(Fonts.flattened(Fonts.bowl(40 * m), 30 + m, 0));
      Fonts.ufo(
          folder.resolve("in/M" + m + ".ufo"),
          "",
          Map.of("d", bowl, "b", bowl, "p", bowl, "i", stem + "</contour>"));
    }
    Command.run(designspace("F", "", "M0", "M1"), "-o", folder.resolve("out") + "/");
    String glif = "M0.ufo/glyphs/i.glif";
    assertThat(folder.resolve("out/" + glif)).hasSameBinaryContentAs(folder.resolve("in/" + glif));
    assertThat(Fonts.stored(folder.resolve("out/M1.ufo"), "i"))
        .isEqualTo(Fonts.stored(folder.resolve("out/M0.ufo"), "i"));
  }

  @Test
  void aMutedOrEmptyMasterNeedNotMatch() throws IOException {
    threeMasters();
    Fonts.ufo(folder.resolve("in/E.ufo"), "", Map.of("d", ""));
    Path file = designspace("F", "", "A", "B", "E", "C");
    Files.writeString(
        file, Files.readString(file).replace("B.ufo'>", "B.ufo'><glyph name='d' mute='1'/>"));
    assertThat(Command.run(file, "-i").err()).doesNotContain("matched");
    assertThat(nodes("in", "A", "B", "C")).containsExactly(5, 6, 5);
  }

  @Test
  void oneMasterOfADesignspaceIsNotRefittedInPlace() throws IOException {
    threeMasters();
    designspace("F", "", "A", "B");
    Command run = Command.run(folder.resolve("in/A.ufo"), "-i");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("F.designspace", "refit the designspace");
    assertThat(nodes("in", "A").get(0)).isGreaterThan(50);
    assertThat(Command.run(folder.resolve("in/C.ufo"), "-i").err()).doesNotContain("designspace");
  }

  @Test
  void aLoneGlyphOfAQuadraticUfoStays() throws IOException {
    Path ufo = master("A", 0, false);
    Files.writeString(
        ufo.resolve("lib.plist"),
        Fonts.plist(
            "<dict><key>com.github.googlei18n.cu2qu.curve_type</key><string>quadratic</string></dict>"));
    assertThat(Command.run(ufo.resolve("glyphs/d.glif"), "-i").err())
        .contains("0 of 1 file changed", "refit the whole UFO");
  }
}
