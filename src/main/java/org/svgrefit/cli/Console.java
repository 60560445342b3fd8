package org.svgrefit.cli;

import java.io.InputStream;
import java.io.PrintStream;

/** The three standard streams, and whether a person is watching the last. */
record Console(InputStream in, PrintStream out, PrintStream err, boolean terminal) {}
