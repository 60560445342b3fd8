package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** A designspace, whose masters are fitted together. */
final class DesignspaceFormat implements Format {
  private static final String ENDING = ".designspace";

  @Override
  public boolean claims(Path path) {
    return Endings.has(path, ENDING) && !Files.isDirectory(path);
  }

  @Override
  public Output refit(Path file, RefitOptions options) throws RefitException {
    SourceText source = SourceText.of(file);
    return new MasterGroup(
        file, source, UfoRefit.of(file.toString(), Designspace.masters(file, source), options));
  }

  /** The file, which stays as it is, and the refit of its sources. */
  private record MasterGroup(Path file, SourceText source, UfoRefit refit) implements Output {
    @Override
    public Report report() {
      return refit.advised().report();
    }

    @Override
    public Advice advice() {
      return refit.advised().advice();
    }

    /** A path with another ending is a folder to write into. */
    @Override
    public void writeTo(Path out) throws RefitException {
      Path target = Endings.has(out, ENDING) ? out : out.resolve(file.getFileName());
      try {
        if (Files.exists(target) && Files.isSameFile(target, file)) {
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
            if (Files.exists(copy.out()) && Files.isSameFile(copy.out(), other.folder())) {
              throw new RefitException(
                  out.toString(),
                  0,
                  "the source "
                      + other.folder()
                      + " would be written over; name another folder, or use -i");
            }
          }
        }
        Staging.write(copies, Map.of(target, source.bytesOf(source.text())));
      } catch (IOException e) {
        throw RefitException.of(out.toString(), "written", e);
      }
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
