package org.tritwise.core.internal.engine;

import org.tritwise.core.internal.node.Formula;

/** A procedure that decides simplified formulas. */
public interface Engine {
  /** Decides the formula or gives up. May throw {@link BudgetSpent}, after recording its counts. */
  Verdict solve(Formula formula, Meter meter);

  /** Sees the formula of every check first, also one that needs no solving. */
  default void inspect(Formula formula, Meter meter) {}
}
