package org.svgrefit.report;

import java.util.List;

/**
 * What a picture was traced as.
 *
 * @param palette each colour and gradient once, from the lowest shape up
 */
public record PictureReport(List<Swatch> palette, PictureDifference difference) {
  /** Copies the list. */
  public PictureReport {
    palette = List.copyOf(palette);
  }
}
