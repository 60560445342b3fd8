package org.svgrefit.batik;

import java.io.IOException;
import java.util.Objects;
import org.apache.batik.transcoder.AbstractTranscoder;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.TranscodingHints;
import org.svgrefit.Refit;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;

/**
 * Refits SVG as a Batik transcoder. From text to text it gives the same bytes as the command.
 *
 * <p>The input may be a stream, a reader, a {@code file:} URI or a document, which is copied unless
 * it is the output too. The output may be a stream, a writer, a {@code file:} URI, a document or an
 * XML filter; an empty output is given a new document. Warnings and failures go to the error
 * handler.
 *
 * <p>A hint's value is the text that the command takes, or a number, a boolean, or the option's own
 * enum, length or selector. A repeatable option also takes a collection of those.
 */
public final class RefitTranscoder extends AbstractTranscoder {
  /** How far the result may stray, such as {@code 0.25} or {@code "0.1mm"}. */
  public static final TranscodingHints.Key KEY_TOLERANCE = new SettingKey(Setting.TOLERANCE);

  /** The least turn of a corner, in degrees. */
  public static final TranscodingHints.Key KEY_CORNER_ANGLE = new SettingKey(Setting.CORNER_ANGLE);

  /** The digits after the point. */
  public static final TranscodingHints.Key KEY_PRECISION = new SettingKey(Setting.PRECISION);

  /** {@code "trace"} or {@code "freehand"}. */
  public static final TranscodingHints.Key KEY_PRESET = new SettingKey(Setting.PRESET);

  /** Whether curves that are already there are refitted too. */
  public static final TranscodingHints.Key KEY_REFIT_CURVES = new SettingKey(Setting.REFIT_CURVES);

  /** The selectors of what alone is refitted. */
  public static final TranscodingHints.Key KEY_ONLY = new SettingKey(Setting.ONLY);

  /** The selectors of what is left alone. */
  public static final TranscodingHints.Key KEY_SKIP = new SettingKey(Setting.SKIP);

  /** The line that nothing goes below. */
  public static final TranscodingHints.Key KEY_BASELINE = new SettingKey(Setting.BASELINE);

  /** The constraint lines, as text such as {@code "y<=300"}. */
  public static final TranscodingHints.Key KEY_CLAMP = new SettingKey(Setting.CLAMP);

  /** How far past a line the input may be and still be brought onto it. */
  public static final TranscodingHints.Key KEY_CLAMP_REACH = new SettingKey(Setting.CLAMP_REACH);

  /** {@code "outline"} or {@code "points"}. */
  public static final TranscodingHints.Key KEY_MODE = new SettingKey(Setting.MODE);

  /** Whether loose lines are chained. */
  public static final TranscodingHints.Key KEY_JOIN_LINES = new SettingKey(Setting.JOIN_LINES);

  /** The selectors of the series of marks that each get a curve. */
  public static final TranscodingHints.Key KEY_DOTS = new SettingKey(Setting.DOTS);

  /** Whether extrema get nodes. */
  public static final TranscodingHints.Key KEY_EXTREMA = new SettingKey(Setting.EXTREMA);

  /** {@code "keep"} or {@code "ignore"}. */
  public static final TranscodingHints.Key KEY_TOPOLOGY = new SettingKey(Setting.TOPOLOGY);

  /** The number of threads. */
  public static final TranscodingHints.Key KEY_JOBS = new SettingKey(Setting.JOBS);

  /** Whether what is refitted is written as lines and circular arcs alone. */
  public static final TranscodingHints.Key KEY_ARCS = new SettingKey(Setting.ARCS);

  /** The hint for {@link Setting#COLORS}. */
  public static final TranscodingHints.Key KEY_COLORS = new SettingKey(Setting.COLORS);

  /** The hint for {@link Setting#SPECKLE}. */
  public static final TranscodingHints.Key KEY_SPECKLE = new SettingKey(Setting.SPECKLE);

  /** The hint for {@link Setting#DROP_BACKGROUND}. */
  public static final TranscodingHints.Key KEY_DROP_BACKGROUND =
      new SettingKey(Setting.DROP_BACKGROUND);

  /** The hint for {@link Setting#BACKGROUND}. */
  public static final TranscodingHints.Key KEY_BACKGROUND = new SettingKey(Setting.BACKGROUND);

  /** The hint for {@link Setting#CENTERLINE}. */
  public static final TranscodingHints.Key KEY_CENTERLINE = new SettingKey(Setting.CENTERLINE);

  /** The hint for {@link Setting#CUTOUT}. */
  public static final TranscodingHints.Key KEY_CUTOUT = new SettingKey(Setting.CUTOUT);

  /** The hint for {@link Setting#TRACE_IMAGES}. */
  public static final TranscodingHints.Key KEY_TRACE_IMAGES = new SettingKey(Setting.TRACE_IMAGES);

  /** A transcoder with no hints set. */
  public RefitTranscoder() {}

  @Override
  public void transcode(TranscoderInput input, TranscoderOutput output) throws TranscoderException {
    Report report;
    try {
      report = new Transcoding(Refit.with(options()), output).from(input);
    } catch (IOException | IllegalArgumentException e) {
      handler.fatalError(new TranscoderException(e.getMessage(), e));
      return;
    }
    for (Message message : report.messages()) {
      handler.warning(new TranscoderException(message.toString()));
    }
  }

  private RefitOptions options() {
    RefitOptions.Builder options = RefitOptions.builder();
    for (Object key : hints.keySet()) {
      if (key instanceof SettingKey own) {
        own.apply(Objects.requireNonNull(hints.get(own)), options);
      }
    }
    return options.build();
  }
}
