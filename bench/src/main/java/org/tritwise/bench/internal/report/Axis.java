package org.tritwise.bench.internal.report;

import java.util.ArrayList;
import java.util.List;

/** A range of values, linear for counts or logarithmic for microseconds. */
record Axis(String title, double low, double high, boolean logarithmic) {
  private static final int MOST_TICKS = 8;

  /** Whole decades below, and a little room above the timeout. */
  static Axis ofTime(String title, double leastMicros, double timeoutMicros) {
    double least = Math.max(1, Math.min(leastMicros, timeoutMicros / 10));
    double low = Math.pow(10, Math.floor(Math.log10(least)));
    return new Axis(title, low, Math.max(low * 10, timeoutMicros * 1.6), true);
  }

  static Axis ofCount(String title, double least, double most) {
    double step = step(most - least);
    double low = Math.floor(least / step) * step;
    return new Axis(title, low, Math.max(low + step, Math.ceil(most / step) * step), false);
  }

  /** Where a value lies, from 0 to 1. */
  double fraction(double value) {
    double inRange = Math.max(low, Math.min(high, value));
    return logarithmic
        ? Math.log(inRange / low) / Math.log(high / low)
        : (inRange - low) / (high - low);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    double step = step(high - low);
    double tick = logarithmic ? low : Math.ceil(low / step) * step;
    for (; tick <= high; tick = logarithmic ? tick * 10 : tick + step) {
      ticks.add(tick);
    }
    return ticks;
  }

  String label(double tick) {
    return logarithmic ? Figures.time(tick) : Figures.mean(tick);
  }

  private static double step(double range) {
    for (double decade = 1; ; decade *= 10) {
      for (int multiple : new int[] {1, 2, 5}) {
        if (range / (decade * multiple) <= MOST_TICKS) {
          return decade * multiple;
        }
      }
    }
  }
}
