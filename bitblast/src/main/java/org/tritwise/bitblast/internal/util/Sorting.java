package org.tritwise.bitblast.internal.util;

import java.util.Arrays;
import org.tritwise.core.internal.engine.Meter;

/** A sort that polls the budget: the JDK's takes a tenth of a second for a million keys. */
public final class Sorting {
  private static final int RUN = 1 << 15;

  private Sorting() {}

  /** The keys in ascending order. Their array is overwritten, and may be the result. */
  public static long[] sorted(long[] keys, Meter meter) {
    for (int start = 0; start < keys.length; start += RUN) {
      int end = Math.min(start + RUN, keys.length);
      Arrays.sort(keys, start, end);
      meter.tick(end - start);
    }
    long[] from = keys;
    long[] to = new long[keys.length > RUN ? keys.length : 0];
    for (int run = RUN; run < keys.length; run *= 2) {
      for (int start = 0; start < keys.length; start += 2 * run) {
        merge(from, to, start, run, meter);
      }
      long[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  private static void merge(long[] from, long[] to, int start, int run, Meter meter) {
    int middle = Math.min(start + run, from.length);
    int end = Math.min(middle + run, from.length);
    int left = start;
    int right = middle;
    for (int at = start; at < end; at++) {
      meter.tick();
      boolean takesLeft = right == end || (left < middle && from[left] <= from[right]);
      to[at] = from[takesLeft ? left++ : right++];
    }
  }
}
