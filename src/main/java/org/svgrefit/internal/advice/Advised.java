package org.svgrefit.internal.advice;

import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Report;

/** An input's report, the advice that its options and hints came from, and where its shapes lie. */
public record Advised(Report report, Advice advice, Arrangement arrangement) {}
