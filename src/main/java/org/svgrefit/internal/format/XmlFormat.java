package org.svgrefit.internal.format;

import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** A format that is one XML file, and so can also be told by its root element. */
interface XmlFormat extends Format {
  /** What such a file is written as. */
  OutputKind kind();

  /** Whether this is the root of such a file. */
  boolean hasRoot(Element root);

  /** Refits a file that has no neighbours, by editing its markup. */
  Advised edit(Markup markup, String name, RefitOptions options) throws RefitException;
}
