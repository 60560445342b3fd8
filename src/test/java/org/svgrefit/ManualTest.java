package org.svgrefit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the library to what the manual shows of it. */
class ManualTest {
  /** The imports and variables that the examples take for granted. */
  private static final String PROGRAM =
      """
      import java.io.*;
      import java.nio.file.Path;
      import java.util.List;
      import org.apache.batik.svggen.SVGGraphics2D;
      import org.w3c.dom.Element;
      %s
      class Examples {
        RefitOptions options;
        InputStream in;
        OutputStream out;
        Writer writer;
        SVGGraphics2D graphics;

        void run() throws Exception {
          %s
        }
      }
      """;

  private static List<String> inManual(String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(Path.of("docs/java.md")))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void theExamplesCompile(@TempDir Path folder) throws IOException {
    List<String> examples =
        inManual("(?s)```java\\R(.*?)```").stream()
            .map(code -> "{" + code.replaceAll("(?m)^import .*", "") + "}")
            .toList();
    assertThat(examples).hasSizeGreaterThan(3);
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            PROGRAM.formatted(
                String.join("\n", inManual("(?m)^(import .*)")), String.join("\n", examples)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  @Test
  void refitHasEachMethodOfTheTable() throws IOException {
    List<String> shown =
        inManual("(?m)(?:^\\| |`, )`(\\w+\\([\\w, ]+)\\)(?=`)").stream()
            .map(call -> call.substring(0, call.indexOf('(')) + call.split(",").length)
            .toList();
    assertThat(shown)
        .hasSizeGreaterThan(7)
        .isSubsetOf(
            Stream.of(Refit.class.getMethods())
                .map(method -> method.getName() + method.getParameterCount())
                .toList());
  }
}
