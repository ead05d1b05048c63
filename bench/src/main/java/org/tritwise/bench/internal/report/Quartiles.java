package org.tritwise.bench.internal.report;

import java.util.stream.DoubleStream;

/** The quartiles of at least one value, interpolated between neighbours. */
record Quartiles(double lower, double median, double upper) {
  static Quartiles of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return new Quartiles(at(sorted, 0.25), at(sorted, 0.5), at(sorted, 0.75));
  }

  /** Tukey's rule: further than 1.5 times the box's length from the box. */
  boolean isOutlier(double value) {
    double reach = 1.5 * (upper - lower);
    return value < lower - reach || value > upper + reach;
  }

  private static double at(double[] sorted, double fraction) {
    double rank = fraction * (sorted.length - 1);
    double below = sorted[(int) rank];
    return below + (rank - Math.floor(rank)) * (sorted[(int) Math.ceil(rank)] - below);
  }
}
