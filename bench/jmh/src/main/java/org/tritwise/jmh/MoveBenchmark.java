package org.tritwise.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.Technique;

/** Moves per second. With {@code -prof gc}, {@code gc.alloc.rate.norm} is the bytes per move. */
public class MoveBenchmark extends ShortRuns {
  private static final int MOVES = 1000;

  @Param({"32", "256"})
  public int width;

  @Param({"PROP_CB_PLUS", "TUNED"})
  public Technique technique = Technique.TUNED;

  @Param("100")
  public int variables;

  @SuppressWarnings("NullAway.Init")
  private Search search;

  @Setup
  public void start() {
    search = EndlessFormula.start(EndlessFormula.of(variables, width), technique);
  }

  @Benchmark
  @OperationsPerInvocation(MOVES)
  public void move() {
    if (search.advance(MOVES, Long.MAX_VALUE, Long.MAX_VALUE)) {
      throw new IllegalStateException("the search ended, so there were no moves to measure");
    }
  }
}
