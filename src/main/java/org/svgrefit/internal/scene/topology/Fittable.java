package org.svgrefit.internal.scene.topology;

import java.util.Optional;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;

/** A border, or a chain of them, as the fitter sees it. */
interface Fittable {
  /** What there is to fit, if anything. */
  Optional<Fitter.Task> task();

  /** Takes the fit of its task. Where memory is {@code scarce}, it keeps as little as it can. */
  void take(OutlineFit fit, boolean scarce);
}
