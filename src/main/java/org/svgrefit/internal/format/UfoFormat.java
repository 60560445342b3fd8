package org.svgrefit.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.svgrefit.Result;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** A UFO folder, of which the default layer is refitted. */
final class UfoFormat implements Format {
  /** Any folder that is given as one input, so that one that is no UFO is told so. */
  @Override
  public boolean claims(Path path) {
    return Files.isDirectory(path);
  }

  @Override
  public boolean isBundle(Path folder) {
    return Ufo.isUfo(folder) || Endings.has(folder, ".ufo");
  }

  @Override
  public Result refit(Path folder, RefitOptions options) throws RefitException {
    return UfoOutput.of(
        folder,
        UfoRefit.of(
            folder.toString(),
            Includes.homeOf(folder),
            List.of(Designspace.Master.alone(folder)),
            options),
        List.of(folder));
  }
}
