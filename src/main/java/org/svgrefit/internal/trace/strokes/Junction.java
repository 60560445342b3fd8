package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.List;

/** A place where limbs end: a fork, a crossing, a corner or a free end. */
final class Junction {
  final List<Limb.Tip> tips = new ArrayList<>();

  /** The forks, corners and ends of the medial axis there. */
  final List<MedialAxis.Disc> discs = new ArrayList<>();
}
