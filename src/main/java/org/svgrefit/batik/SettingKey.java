package org.svgrefit.batik;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.batik.transcoder.TranscodingHints;
import org.jspecify.annotations.Nullable;
import org.svgrefit.options.Colors;
import org.svgrefit.options.Length;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Selector;
import org.svgrefit.options.Setting;

/** The transcoding hint for one option. */
final class SettingKey extends TranscodingHints.Key {
  private final Setting setting;

  SettingKey(Setting setting) {
    this.setting = setting;
  }

  @Override
  public boolean isCompatibleValue(@Nullable Object value) {
    return value instanceof Collection<?> several
        ? setting.isRepeatable() && several.stream().allMatch(SettingKey::readsAsText)
        : readsAsText(value);
  }

  private static boolean readsAsText(@Nullable Object value) {
    return Stream.of(
            String.class,
            Number.class,
            Boolean.class,
            Enum.class,
            Length.class,
            Selector.class,
            Colors.class)
        .anyMatch(type -> type.isInstance(value));
  }

  void apply(Object value, RefitOptions.Builder options) {
    for (Object each : value instanceof Collection<?> several ? several : List.of(value)) {
      options.set(setting, each.toString());
    }
  }

  @Override
  public String toString() {
    return setting.key();
  }
}
