package org.tritwise.portfolio.internal.script;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.fallback.Fallback;

/**
 * How a script is run.
 *
 * @param budget covers the whole script
 * @param checkBudget gives each piece of solving a budget that ends no later
 * @param fallback decides what the pre-solver does not; null to solve everything here
 */
public record Setup(
    SolverOptions options,
    Budget budget,
    Supplier<Budget> checkBudget,
    @Nullable Fallback fallback) {
  static Setup of(SolverOptions options, Budget budget) {
    return new Setup(options, budget, () -> budget, null);
  }
}
