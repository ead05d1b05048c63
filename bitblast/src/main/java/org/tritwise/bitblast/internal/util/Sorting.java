package org.tritwise.bitblast.internal.util;

import java.util.Arrays;
import org.tritwise.core.internal.engine.Meter;

/** A sort that polls the budget: the JDK's takes a tenth of a second for a million keys. */
public final class Sorting {
  private static final int RUN = 1 << 15;

  private Sorting() {}

  /** The first keys in ascending order. Their array is overwritten, and may be the result. */
  public static long[] sorted(long[] keys, int count, Meter meter) {
    for (int start = 0; start < count; start += RUN) {
      int end = Math.min(start + RUN, count);
      Arrays.sort(keys, start, end);
      meter.tick(end - start);
    }
    long[] from = keys;
    long[] to = count > RUN ? new long[count] : keys;
    for (int run = RUN; run < count; run *= 2) {
      for (int start = 0; start < count; start += 2 * run) {
        merge(from, to, count, start, run, meter);
      }
      long[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  private static void merge(long[] from, long[] to, int count, int start, int run, Meter meter) {
    int middle = Math.min(start + run, count);
    int end = Math.min(middle + run, count);
    int left = start;
    int right = middle;
    for (int at = start; at < end; at++) {
      meter.tick();
      boolean takesLeft = right == end || (left < middle && from[left] <= from[right]);
      to[at] = from[takesLeft ? left++ : right++];
    }
  }
}
