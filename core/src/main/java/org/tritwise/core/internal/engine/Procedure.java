package org.tritwise.core.internal.engine;

import org.tritwise.core.internal.node.Formula;

/** Decides simplified formulas: an engine, or a schedule of engines. */
public interface Procedure {
  /** Decides the formula or gives up. May throw {@link BudgetSpent}, after recording its counts. */
  Verdict solve(Formula formula, Meter meter);

  /** Sees the formula of every check first, also one that needs no solving. */
  default void inspect(Formula formula, Meter meter) {}
}
