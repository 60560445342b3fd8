package org.svgrefit.internal.format;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.Result;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** A designspace, whose masters are fitted together. */
final class DesignspaceFormat implements Format {
  private static final String ENDING = ".designspace";

  static boolean isOne(Path path) {
    return Endings.has(path, ENDING) && !Files.isDirectory(path);
  }

  @Override
  public boolean claims(Path path) {
    return isOne(path);
  }

  @Override
  public Result refit(Path file, RefitOptions options) throws RefitException {
    return refit(List.of(file), options);
  }

  /** Refits designspaces that lie in one folder as one family, under the first one's name. */
  static Result refit(List<Path> files, RefitOptions options) throws RefitException {
    Path file = files.get(0);
    Map<Path, byte[]> texts = new LinkedHashMap<>();
    for (Path each : files) {
      texts.put(each, Gzip.read(each, each.toString()));
    }
    return new MasterGroup(
        file,
        texts,
        UfoRefit.of(file.toString(), Includes.homeOf(file), Designspace.masters(files), options));
  }

  /** The files, which stay as they are, and the refit of their sources. */
  private record MasterGroup(Path file, Map<Path, byte[]> texts, UfoRefit refit) implements Result {
    @Override
    public Report report() {
      return refit.advised().report();
    }

    @Override
    public Arrangement arrangement() {
      return refit.advised().arrangement();
    }

    /** A path with another ending is a folder to write into. */
    @Override
    public void writeTo(Path out) throws RefitException {
      if (!Files.isDirectory(out)) {
        OutputKind.DESIGNSPACE.require(out);
      }
      Path target = Endings.has(out, ENDING) ? out : out.resolve(file.getFileName());
      if (Staging.isSame(target, file)) {
        refit.writeInPlace();
        return;
      }
      List<FolderCopy> copies = refit.copies(folder -> target.resolveSibling(relative(folder)));
      for (FolderCopy copy : copies) {
        if (relative(copy.folder()).startsWith("..")) {
          throw new RefitException(
              file.toString(),
              0,
              "its source "
                  + copy.folder()
                  + " lies outside its folder, and would be written outside the output; use -i on a copy of the family");
        }
        for (FolderCopy other : copies) {
          if (Staging.isSame(copy.out(), other.folder())) {
            throw new RefitException(
                out.toString(),
                0,
                "the source "
                    + other.folder()
                    + " would be written over; name another folder, or use -i");
          }
        }
      }
      Map<Path, byte[]> files = refit.includes().beside(target);
      texts.forEach(
          (each, bytes) ->
              files.put(
                  each.equals(file) ? target : target.resolveSibling(each.getFileName()), bytes));
      Staging.write(copies, files);
    }

    private Path relative(Path folder) {
      return file.toAbsolutePath()
          .resolveSibling("")
          .normalize()
          .relativize(folder.toAbsolutePath().normalize());
    }

    @Override
    public void writeTo(OutputStream out) throws RefitException {
      throw new RefitException(
          file.toString(),
          0,
          "a family is several files, and cannot be written to a stream; give it an output folder");
    }
  }
}
