package org.tritwise.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.Technique;

/**
 * How the time to compile and analyse a formula grows with its size; {@code -prof gc} adds memory.
 */
public class SetUpBenchmark extends ShortRuns {
  @Param({"100", "1000", "10000"})
  public int variables;

  @SuppressWarnings("NullAway.Init")
  private Formula formula;

  @Setup
  public void build() {
    formula = EndlessFormula.of(variables, 32);
  }

  @Benchmark
  public Search setUp() {
    return EndlessFormula.start(formula, Technique.TUNED);
  }
}
