package org.svgrefit.batik;

import java.util.Iterator;
import java.util.List;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.BridgeExtension;
import org.w3c.dom.Element;

/**
 * Makes Batik's rasteriser and canvas draw refitted curves. Batik finds it as a service. It acts
 * only on a document whose root has an attribute in {@link #NAMESPACE}: each is an option, named as
 * on the command line, and {@code enabled="true"} asks for the defaults.
 */
public final class RefitBridgeExtension implements BridgeExtension {
  /** The namespace of the attributes by which a document asks to be refitted. */
  public static final String NAMESPACE = "urn:org.svgrefit:refit";

  /** The extension, as Batik makes it. */
  public RefitBridgeExtension() {}

  /** Above Batik's own zero, so that our bridge for the root is the one that stays. */
  @Override
  public float getPriority() {
    return 1;
  }

  @Override
  public Iterator<String> getImplementedExtensions() {
    return List.of(NAMESPACE).iterator();
  }

  @Override
  public String getAuthor() {
    return "The refit project";
  }

  @Override
  public String getContactAddress() {
    return "";
  }

  @Override
  public String getURL() {
    return "";
  }

  @Override
  public String getDescription() {
    return "Refits sampled outlines as smooth curves, where a document asks for it.";
  }

  @Override
  public void registerTags(BridgeContext context) {
    context.putBridge(new RootBridge());
  }

  @Override
  public boolean isDynamicElement(Element element) {
    return false;
  }
}
