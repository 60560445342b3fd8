package org.svgrefit.batik;

import java.util.Arrays;
import java.util.Optional;
import org.apache.batik.bridge.Bridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.SVGSVGElementBridge;
import org.apache.batik.gvt.GraphicsNode;
import org.svgrefit.Refit;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Batik's bridge for {@code svg}, which first refits a document that asks for it. */
final class RootBridge extends SVGSVGElementBridge {
  /** Marks a document that has been refitted, since Batik may build it again. */
  private static final String DONE = RootBridge.class.getName();

  @Override
  public Bridge getInstance() {
    return new RootBridge();
  }

  @Override
  public GraphicsNode createGraphicsNode(BridgeContext context, Element element) {
    if (element.getParentNode() instanceof Document document
        && document.getUserData(DONE) == null) {
      try {
        Optional<RefitOptions> options = options(element);
        if (options.isPresent()) {
          document.setUserData(DONE, true, null);
          Refit.with(options.get())
              .document(document)
              .messages()
              .forEach(message -> context.getUserAgent().displayMessage(message.toString()));
        }
      } catch (RefitException | IllegalArgumentException e) {
        context
            .getUserAgent()
            .displayMessage("refit draws this document as it is: " + e.getMessage());
      }
    }
    return super.createGraphicsNode(context, element);
  }

  private static Optional<RefitOptions> options(Element root) {
    RefitOptions.Builder options = RefitOptions.builder();
    boolean asks = false;
    NamedNodeMap attributes = root.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.item(i) instanceof Attr attribute
          && RefitBridgeExtension.NAMESPACE.equals(attribute.getNamespaceURI())) {
        asks = true;
        if (!attribute.getLocalName().equals("enabled")) {
          options.set(setting(attribute.getLocalName()), attribute.getValue());
        }
      }
    }
    return asks && !root.getAttributeNS(RefitBridgeExtension.NAMESPACE, "enabled").equals("false")
        ? Optional.of(options.build())
        : Optional.empty();
  }

  private static Setting setting(String key) {
    return Arrays.stream(Setting.values())
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no option named " + key));
  }
}
