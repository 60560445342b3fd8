package org.svgrefit;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs the fuzz targets on a few seeded mutations of their own seeds. Each target asserts the
 * promise.
 */
class FuzzTargetTest {
  @ParameterizedTest
  @EnumSource(FuzzTarget.class)
  void mutationsOfItsSeedHold(FuzzTarget target) {
    Random random = new Random(14);
    byte[] seed = target.seed;
    for (int i = 0; i < 40; i++) {
      byte[] data = seed.clone();
      for (int k = 0; k < i % 4; k++) {
        data[random.nextInt(data.length)] = seed[random.nextInt(seed.length)];
      }
      target.run(data);
    }
  }
}
