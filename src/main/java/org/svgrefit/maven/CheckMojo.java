package org.svgrefit.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.jspecify.annotations.Nullable;
import org.svgrefit.report.Summary;

/** Writes nothing, and fails the build if a refit would change any drawing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FolderMojo {
  @Override
  @Nullable Path output() {
    return null;
  }

  @Override
  void conclude(List<String> changed, Summary summary) throws MojoFailureException {
    if (!changed.isEmpty()) {
      throw new MojoFailureException("A refit would change: " + String.join(", ", changed));
    }
    getLog().info(summary.toString());
  }
}
