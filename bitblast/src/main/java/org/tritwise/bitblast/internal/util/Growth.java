package org.tritwise.bitblast.internal.util;

import java.util.Arrays;
import org.tritwise.core.internal.engine.Meter;

/**
 * Longer copies of arrays, with a poll before each. For millions of entries, the system takes tens
 * of milliseconds to supply the memory of one.
 */
public final class Growth {
  private Growth() {}

  public static int[] to(int length, int[] array, Meter meter) {
    meter.tick(length);
    return Arrays.copyOf(array, length);
  }

  public static long[] to(int length, long[] array, Meter meter) {
    meter.tick(length);
    return Arrays.copyOf(array, length);
  }

  public static double[] to(int length, double[] array, Meter meter) {
    meter.tick(length);
    return Arrays.copyOf(array, length);
  }
}
