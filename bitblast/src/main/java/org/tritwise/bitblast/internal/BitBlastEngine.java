package org.tritwise.bitblast.internal;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;

/** Decides a formula by bit-blasting, in one go. */
public final class BitBlastEngine implements Procedure {
  private final long seed;

  public BitBlastEngine(long seed) {
    this.seed = seed;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    return new BitBlastRun(formula, meter, seed).advance(Long.MAX_VALUE);
  }
}
