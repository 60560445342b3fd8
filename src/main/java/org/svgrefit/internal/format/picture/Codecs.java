package org.svgrefit.internal.format.picture;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.spi.ServiceRegistry;

/**
 * The readers and the writer that refit uses. ImageIO's registry belongs to the whole JVM, and a
 * reader of ours in it would fail once our class loader is closed. So it is only asked for Java's
 * own.
 */
final class Codecs {
  private static final IIORegistry SHARED = sharedRegistry();

  private Codecs() {}

  /**
   * Whoever first asks for the registry fills it from the thread's class loader, which must not be
   * ours.
   */
  private static IIORegistry sharedRegistry() {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    try {
      return IIORegistry.getDefaultInstance();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  static ImageReader reader(PictureType type) throws IOException {
    ImageReaderSpi provider =
        switch (type) {
          case JPEG -> lenientJpeg();
          case TIFF -> new TIFFImageReaderSpi();
          case WEBP -> new WebPImageReaderSpi();
          case PNG, GIF, BMP -> builtIn(ImageReaderSpi.class, type);
        };
    return provider.createReaderInstance();
  }

  static ImageWriter pngWriter() throws IOException {
    return builtIn(ImageWriterSpi.class, PictureType.PNG).createWriterInstance();
  }

  /** TwelveMonkeys' reader builds on Java's, which it looks up in the registry that it joins. */
  private static ImageReaderSpi lenientJpeg() throws IOException {
    ServiceRegistry own = new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
    ImageReaderSpi lenient = new JPEGImageReaderSpi();
    own.registerServiceProvider(builtIn(ImageReaderSpi.class, PictureType.JPEG));
    own.registerServiceProvider(lenient);
    return lenient;
  }

  private static <T extends ImageReaderWriterSpi> T builtIn(Class<T> category, PictureType type)
      throws IOException {
    for (Iterator<T> all = SHARED.getServiceProviders(category, false); all.hasNext(); ) {
      T provider = all.next();
      if (provider.getClass().getModule().equals(category.getModule())
          && List.of(provider.getFormatNames()).contains(type.name())) {
        return provider;
      }
    }
    throw new IIOException("Java's own codec is not supported here");
  }
}
