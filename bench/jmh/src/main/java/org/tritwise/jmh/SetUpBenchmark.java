package org.tritwise.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.Technique;

/**
 * How the time to build and compile a formula grows with its size; {@code -prof gc} adds memory.
 */
public class SetUpBenchmark extends ShortRuns {
  @Param({"100", "1000", "10000"})
  public int variables;

  @Benchmark
  public Search setUp() {
    return EndlessFormula.start(EndlessFormula.of(variables, 32), Technique.TUNED);
  }
}
