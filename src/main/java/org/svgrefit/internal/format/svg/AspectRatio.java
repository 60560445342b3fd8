package org.svgrefit.internal.format.svg;

import org.apache.batik.dom.svg.AbstractSVGPreserveAspectRatio;
import org.svgrefit.geometry.Point;
import org.w3c.dom.DOMException;
import org.w3c.dom.Element;

/**
 * A {@code preserveAspectRatio}, as Batik parses it. Batik's {@code ViewBox} would apply it in
 * floats, which are too coarse for the bound.
 */
final class AspectRatio extends AbstractSVGPreserveAspectRatio {
  private AspectRatio() {}

  /** An element's ratio. A malformed one counts as the default, as in browsers. */
  static AspectRatio of(Element element) {
    AspectRatio ratio = new AspectRatio();
    String text = element.getAttribute("preserveAspectRatio");
    try {
      if (!text.isEmpty()) {
        ratio.setValueAsString(text);
      }
    } catch (DOMException e) {
      ratio.reset();
    }
    return ratio;
  }

  /** Whether each axis is scaled by itself. */
  boolean stretches() {
    return align == SVG_PRESERVEASPECTRATIO_NONE;
  }

  /** Whether the content covers the viewport, and is cut off at its edges. */
  boolean slices() {
    return !stretches() && meetOrSlice == SVG_MEETORSLICE_SLICE;
  }

  /** The share of the spare room that lies before the content, along each axis: 0, 0.5 or 1. */
  Point alignment() {
    // The nine constants run through min, mid and max, by x and then by y.
    int index = align - SVG_PRESERVEASPECTRATIO_XMINYMIN;
    return new Point(index % 3, Math.floorDiv(index, 3)).times(0.5);
  }

  @Override
  protected void setAttributeValue(String value) {
    throw new UnsupportedOperationException("the attribute is only read");
  }

  @Override
  protected DOMException createDOMException(short code, String key, Object[] arguments) {
    return new DOMException(code, key);
  }
}
