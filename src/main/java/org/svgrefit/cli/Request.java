package org.svgrefit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;

/**
 * What the command line asks for. An output that ends in a slash is a folder. The settings are the
 * options as they were typed.
 */
record Request(
    List<String> inputs,
    Map<Setting, String> settings,
    RefitOptions options,
    @Nullable String output,
    boolean inPlace,
    boolean check,
    @Nullable Path report,
    @Nullable Path preview,
    boolean quiet,
    boolean verbose) {}
