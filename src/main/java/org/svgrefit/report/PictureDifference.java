package org.svgrefit.report;

import java.util.List;
import org.svgrefit.geometry.Box;

/**
 * How a trace differs from its picture. The trace is drawn at the picture's size, and compared.
 *
 * @param mean the mean distance of a pixel's colour, in levels of 255 over red, green, blue and
 *     alpha
 * @param refuted the number of pixels at which either has a colour that the other has nothing like
 *     nearby
 * @param places the boxes around those pixels, from the worst, in pixels of the root viewport
 */
public record PictureDifference(double mean, long refuted, List<Box> places) {
  /** Copies the list. */
  public PictureDifference {
    places = List.copyOf(places);
  }
}
