package org.svgrefit.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.svgrefit.score.Score;

/**
 * Prints the score's tuning half for several values of one of the fit's constants, such as {@code
 * Prices.CUBIC}. It compiles a changed copy of the fit for each, so the product needs no setting.
 * It takes its working folder, the constant, and the values; with none, those around the present.
 */
final class Tuner {
  private static final Path FIT = Path.of("src/main/java/org/svgrefit/internal/fit");
  private static final double[] FACTORS = {1, 0.8, 0.9, 1.1, 1.25};

  private Tuner() {}

  public static void main(String[] arguments) throws IOException {
    Path work = Files.createDirectories(Path.of(arguments[0], "tuner"));
    String[] name = arguments.length > 1 ? arguments[1].split("[.]") : new String[0];
    if (name.length != 2) {
      throw new IllegalArgumentException(
          "name a class of the fit and its constant, as in Prices.CUBIC");
    }
    List<Path> sources;
    try (Stream<Path> files = Files.walk(FIT)) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    Path source =
        sources.stream()
            .filter(file -> file.endsWith(name[0] + ".java"))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the fit has no class " + name[0]));
    String text = Files.readString(source);
    Matcher constant =
        Pattern.compile("static final \\w+ " + Pattern.quote(name[1]) + " = ([^;]+);")
            .matcher(text);
    if (!constant.find()) {
      throw new IllegalArgumentException(name[0] + " has no constant " + name[1]);
    }
    List<String> values =
        arguments.length > 2
            ? List.of(arguments).subList(2, arguments.length)
            : DoubleStream.of(FACTORS)
                .mapToObj(factor -> factor + " * (" + constant.group(1) + ")")
                .toList();
    for (String value : values) {
      Path changed =
          Files.writeString(
              work.resolve(source.getFileName()),
              text.substring(0, constant.start(1)) + value + text.substring(constant.end(1)));
      // Constants are inlined where they are used, so the whole fit is compiled again.
      compile(sources.stream().map(file -> file.equals(source) ? changed : file), work);
      System.out.printf("%s = %s%n%n%s%n", arguments[1], value, score(work));
    }
  }

  private static void compile(Stream<Path> sources, Path classes) {
    String[] words =
        Stream.concat(
                Stream.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()),
                sources.map(Path::toString))
            .toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, words) != 0) {
      throw new IllegalArgumentException("the fit does not compile with that value");
    }
  }

  private static String score(Path classes) throws IOException {
    return Commands.output(
        new byte[0],
        "java",
        "-Djava.awt.headless=true",
        "-cp",
        classes + File.pathSeparator + System.getProperty("java.class.path"),
        Score.class.getName());
  }
}
