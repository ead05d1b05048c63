package org.tritwise.core.internal.engine;

import org.tritwise.core.Budget;
import org.tritwise.core.UnknownReason;

/** Unwinds a check whose budget has run out. It never reaches a user. */
public final class BudgetSpent extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final UnknownReason reason;

  public BudgetSpent(UnknownReason reason) {
    super(reason.toString(), null, false, false);
    this.reason = reason;
  }

  /** For a budget that has just ended some work. */
  public static BudgetSpent of(Budget budget) {
    return new BudgetSpent(budget.stopReason().orElse(UnknownReason.CANCELLED));
  }

  public UnknownReason reason() {
    return reason;
  }
}
