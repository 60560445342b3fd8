package org.svgrefit.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.options.RefitOptions;

/** What the command line asks for. An output that ends in a slash is a folder. */
record Request(
    List<String> inputs,
    RefitOptions options,
    @Nullable String output,
    boolean inPlace,
    boolean check,
    @Nullable Path report,
    @Nullable Path preview,
    boolean quiet,
    boolean verbose) {}
