package org.tritwise.workbench.internal.prove;

import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;

/** How the prover calls the solver. Most of its checks end in unsat, so it only bit-blasts. */
final class Checks {
  private Checks() {}

  static Solver solver() {
    return new Solver(SolverOptions.builder().engine(Engine.BIT_BLASTING).build());
  }

  /** A budget for one check within the meter's. Once that is spent, this unwinds instead. */
  static Budget budget(long conflicts, Meter meter) {
    meter.tick(Integer.MAX_VALUE);
    return Budget.builder().within(meter.budget()).maxConflicts(conflicts).build();
  }
}
