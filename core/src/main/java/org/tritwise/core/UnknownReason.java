package org.tritwise.core;

import java.util.Locale;

/** Why a check ended without an answer. Later releases may add reasons. */
public enum UnknownReason {
  /** The budget's deadline passed. */
  TIMEOUT,
  /** The budget was cancelled, or the thread was interrupted. */
  CANCELLED,
  /** One of the budget's step counts was reached. */
  STEP_LIMIT,
  /** The heap could not hold the problem. */
  MEMOUT,
  /** The chosen engine cannot decide the formula. */
  INCOMPLETE;

  /** The reason as {@code (get-info :reason-unknown)} spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
