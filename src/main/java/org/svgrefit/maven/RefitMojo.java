package org.svgrefit.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.svgrefit.report.Summary;

/** Refits a folder of drawings into another. An output that is up to date is not written again. */
@Mojo(name = "refit", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
public final class RefitMojo extends FolderMojo {
  /** The folder that mirrors the drawings, unchanged ones too. */
  @Parameter(property = "refit.outputDirectory", defaultValue = "${project.build.outputDirectory}")
  private File outputDirectory = new File("");

  @Override
  Path output() {
    return outputDirectory.toPath();
  }

  @Override
  void conclude(List<String> changed, Summary summary) {
    getLog().info(summary.toString());
  }
}
