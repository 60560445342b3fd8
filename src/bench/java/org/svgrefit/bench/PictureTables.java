package org.svgrefit.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.picture.Decoder;
import org.svgrefit.internal.format.picture.PictureType;
import org.svgrefit.internal.trace.border.BorderPlacement;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.segment.Regions;
import org.svgrefit.internal.trace.segment.Segmenter;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scans;
import org.svgrefit.testing.Scenes;

/** Traces colour pictures beside VTracer: how near each comes, and how long it takes. */
final class PictureTables {
  private static final int COUNT = 40;
  private static final int SIZE = 256;
  private static final int LARGE = 4000;

  /** A tenth of the large picture's pixels. */
  private static final int MEDIUM = 1265;

  /** In levels: a pixel is wrong if it is further than this from the original's. */
  private static final int WRONG = 32;

  private static final Pattern FILL = Pattern.compile("(?:fill|stroke)=['\"](?!none)([^'\"]+)");

  private static final String RAMP =
      "<radialGradient id='g'><stop stop-color='#fff'/><stop offset='1'/></radialGradient><rect width='128' height='128' fill='url(#g)'/>";

  private final Path work;
  private final List<String> drawings = new ArrayList<>();

  PictureTables(Path work) throws IOException {
    this.work = work;
    List<Path> files = Workload.svgIn(work.resolve("node_modules/@twemoji/svg"));
    for (int i = 0; i < COUNT; i++) {
      drawings.add(
          Files.readString(files.get(i * files.size() / COUNT))
              .replaceFirst(
                  "<svg[^>]*>",
                  "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%1$d' viewBox='-1.1 -0.9 38 38'><path fill='#fff' d='M-2-2h40v40H-2z'/>"
                      .formatted(SIZE)));
    }
  }

  void print() throws Exception {
    printQuality();
    printTimes();
  }

  void printQuality() throws Exception {
    Commands.output(
        new byte[0], "node", work.resolve("logos.mjs"), work.resolve("logos"), COUNT, SIZE);
    List<String> logos = new ArrayList<>();
    for (Path file : Workload.svgIn(work.resolve("logos"))) {
      logos.add(Files.readString(file));
    }
    System.out.println(
        "| Input | Tracer | Wrongly coloured | Mean error, levels | Paints | Segments |\n|---|---|--:|--:|--:|--:|");
    for (List<String> set : List.of(drawings, logos)) {
      for (String format : List.of("png", "jpeg")) {
        List<Path> files = pictures(set, SIZE, format);
        vtracer(files);
        String name =
            (set.equals(logos) ? "Shaded logos, " : "Emoji, ") + format.toUpperCase(Locale.ROOT);
        quality(name + " | VTracer", set, files, file -> Files.readString(Path.of(file + ".svg")));
        quality(
            "| refit", set, files, file -> Refitted.read(Files.readAllBytes(file)).outputText());
      }
    }
    printScans();
  }

  private void printScans() throws Exception {
    Random random = new Random(1);
    List<String> pages = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < COUNT; k++) {
      pages.add(Scans.page(Scans.PAPER, Scans.stroke(Scans.loops(random), "#1c2a63", 3 + k % 3)));
      files.add(
          Files.write(
              work.resolve("pictures/scan-" + k + ".jpeg"),
              Rasters.file(
                  Scans.photograph(pages.get(k), random), BufferedImage.TYPE_INT_RGB, "jpeg")));
    }
    vtracer(files);
    quality(
        "Handwriting, JPEG | VTracer",
        pages,
        files,
        file -> Files.readString(Path.of(file + ".svg")));
    quality("| refit", pages, files, file -> Refitted.read(Files.readAllBytes(file)).outputText());
    quality(
        "| refit `--centerline`",
        pages,
        files,
        file -> Refitted.read(Files.readAllBytes(file), "centerline").outputText());
  }

  /** Traces pictures with VTracer, and returns the seconds that this takes. */
  private double vtracer(List<Path> pictures) throws Exception {
    return Double.parseDouble(
        Commands.output(
            new byte[0],
            Stream.concat(Stream.of("node", work.resolve("colours.mjs")), pictures.stream())
                .toArray()));
  }

  private void printTimes() throws Exception {
    List<String> times = new ArrayList<>();
    for (String format : List.of("png", "jpeg")) {
      String name = format.toUpperCase(Locale.ROOT);
      times.add(times(COUNT + " emoji, " + name, pictures(drawings, SIZE, format)));
      for (int size : List.of(MEDIUM, LARGE)) {
        times.add(
            times(
                String.format(Locale.ROOT, "One of %,d px, %s", size, name),
                pictures(drawings.subList(3, 4), size, format)));
      }
    }
    times.add(
        times(
            "A dither of 316 px",
            List.of(
                Files.write(
                    work.resolve("pictures/dither.png"),
                    Rasters.file(
                        Scenes.dithered(Rasters.draw(Rasters.page(RAMP), 316), 2),
                        BufferedImage.TYPE_INT_RGB,
                        "png")))));
    System.out.println(
        "\n| Input | VTracer, s | refit to the borders, s | refit in all, s | The command in 1 GB, s |\n|---|--:|--:|--:|--:|");
    times.forEach(System.out::println);
    System.out.println();
  }

  private List<Path> pictures(List<String> chosen, int size, String format) throws IOException {
    Path folder = Files.createDirectories(work.resolve("pictures"));
    List<Path> files = new ArrayList<>();
    for (String drawing : chosen) {
      files.add(
          Files.write(
              folder.resolve(size + "-" + files.size() + "." + format),
              Rasters.file(Rasters.draw(drawing, size), BufferedImage.TYPE_INT_RGB, format)));
    }
    return files;
  }

  private interface Trace {
    String of(Path picture) throws IOException;
  }

  private static void quality(
      String label, List<String> originals, List<Path> pictures, Trace trace) throws IOException {
    double wrong = 0;
    double error = 0;
    double[] paints = new double[2];
    double[] segments = new double[2];
    for (int i = 0; i < pictures.size(); i++) {
      List<String> both = List.of(originals.get(i), trace.of(pictures.get(i)));
      int[] wanted = Rasters.pixels(Rasters.draw(both.get(0), 4 * SIZE));
      int[] found = Rasters.pixels(Rasters.draw(both.get(1), 4 * SIZE));
      for (int k = 0; k < wanted.length; k++) {
        double distance = Rasters.distance(wanted[k], found[k]);
        wrong += distance > WRONG ? 100.0 / wanted.length / COUNT : 0;
        error += distance / wanted.length / COUNT;
      }
      for (int side = 0; side < 2; side++) {
        paints[side] +=
            FILL.matcher(both.get(side).toLowerCase(Locale.ROOT))
                .results()
                .map(fill -> fill.group(1))
                .distinct()
                .count();
        segments[side] += Rasters.outlines(both.get(side)).stream().mapToInt(Outline::size).sum();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f%% | %.2f | %.1f | %.2f |%n",
        label,
        wrong,
        error,
        paints[1] / paints[0],
        segments[1] / segments[0]);
  }

  private String times(String name, List<Path> pictures) throws Exception {
    List<byte[]> files = new ArrayList<>();
    for (Path picture : pictures) {
      files.add(Files.readAllBytes(picture));
    }
    Object[] command =
        Stream.concat(
                Stream.of("env", "JAVA_OPTS=-Xmx1g", "./refit", "-o", work.resolve("traced") + "/"),
                pictures.stream())
            .toArray();
    return String.format(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.1f |",
        name,
        vtracer(pictures),
        median(files, PictureTables::outlines),
        median(files, file -> Refitted.read(file, "jobs=1")),
        Pairs.seconds(() -> Commands.output(new byte[0], command)));
  }

  /** The regions and their borders. */
  private static Object outlines(byte[] file) throws IOException {
    var picture = Decoder.read(file, PictureType.of(file).orElseThrow(), "picture");
    Regions regions = Segmenter.regions(Observation.of(picture.bitmap(), picture.coarseColor()));
    return BorderPlacement.of(regions, false);
  }

  private interface Job {
    Object on(byte[] file) throws IOException;
  }

  /** The median of five rounds, after three that warm up. */
  private static double median(List<byte[]> files, Job job) throws Exception {
    Callable<Object> round =
        () -> {
          List<Object> results = new ArrayList<>();
          for (byte[] file : files) {
            results.add(job.on(file));
          }
          return results;
        };
    double[] times = new double[8];
    for (int i = 0; i < times.length; i++) {
      times[i] = Pairs.seconds(round);
    }
    Arrays.sort(times, 3, 8);
    return times[5];
  }
}
