package org.tritwise.core.internal.engine;

import org.tritwise.core.internal.node.Formula;

/** A procedure that decides simplified formulas. */
public interface Engine {
  /** Decides the formula or gives up. May throw {@link BudgetSpent}, after recording its counts. */
  Verdict solve(Formula formula, Meter meter);

  /** Sees every simplified formula first, also a constant one, which is never solved. */
  default void inspect(Formula formula, Meter meter) {}
}
