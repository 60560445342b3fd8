/**
 * What a refit says about its work: a {@link org.svgrefit.report.Report}, or a {@link
 * org.svgrefit.report.RefitException}.
 */
@NullMarked
package org.svgrefit.report;

import org.jspecify.annotations.NullMarked;
