package org.svgrefit.internal.advice;

import org.svgrefit.report.Report;

/** An input's report, and the advice that its options and its hints came from. */
public record Advised(Report report, Advice advice) {}
