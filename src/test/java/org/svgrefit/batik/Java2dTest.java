package org.svgrefit.batik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;
import static org.svgrefit.testing.Measure.assertNear;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.svgrefit.Refit;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class Java2dTest {
  private static final Refit REFIT = Refit.with(Refitted.options("tolerance=0.25"));

  private static Shape flattenedDisc() {
    Path2D disc = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    disc.append(new Ellipse2D.Double(50, 50, 200, 200).getPathIterator(null, 0.01), false);
    return disc;
  }

  @Test
  void aShapeComesBackAsCurves() {
    Shape fitted = REFIT.shape(flattenedDisc());
    List<Integer> types = new ArrayList<>();
    for (PathIterator path = fitted.getPathIterator(null); !path.isDone(); path.next()) {
      types.add(path.currentSegment(new double[6]));
    }
    assertThat(types).containsExactly(0, 3, 3, 3, 3, 4);
    assertThat(fitted.getPathIterator(null).getWindingRule()).isEqualTo(Path2D.WIND_EVEN_ODD);
    assertThat(fitted.getBounds2D().getWidth()).isCloseTo(200, within(0.1));
  }

  /** The manual's recipe. */
  @Test
  void aDrawingMadeWithSvgGraphicsIsRefittedBeforeItIsStreamed() throws IOException {
    SVGGraphics2D graphics =
        new SVGGraphics2D(
            GenericDOMImplementation.getDOMImplementation()
                .createDocument("http://www.w3.org/2000/svg", "svg", null));
    graphics.fill(flattenedDisc());
    StringWriter writer = new StringWriter();

    Element root = graphics.getRoot();
    REFIT.element(root);
    graphics.stream(root, writer);

    assertThat(Measure.outlinesIn(writer.toString()))
        .singleElement()
        .matches(outline -> outline.size() == 4);
  }

  @Test
  void anElementIsRefittedAloneAtItsAncestorsScale() throws IOException {
    Document document =
        Markup.verbatim(
            svg(
                "<g transform='scale(2)'>"
                    + wave("")
                    + "</g>"
                    + wave("transform='translate(0 900)'")),
            "test");
    Report report = REFIT.element((Element) document.getElementsByTagName("polyline").item(0));
    assertThat(report.shapes()).extracting(ShapeReport::changed).containsExactly(true, false);
    assertNear(report.shapes().get(0).after().get(0).node(0), 80, 400, 1e-9);
  }
}
