package org.tritwise.portfolio.internal.script;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.tritwise.core.Budget;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;

/**
 * Lets cancellation end the skipping of comments and commands, which no meter sees. A deadline does
 * not end it, since the checks that follow are still owed their replies.
 */
final class CancellableInput extends FilterInputStream {
  private static final int BYTES_BETWEEN_POLLS = 1 << 16;

  private final Budget budget;
  private int bytesUntilPoll = BYTES_BETWEEN_POLLS;

  CancellableInput(InputStream in, Budget budget) {
    super(in);
    this.budget = budget;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    bytesUntilPoll -= Math.max(count, 0);
    if (bytesUntilPoll < 0) {
      bytesUntilPoll = BYTES_BETWEEN_POLLS;
      if (budget.stopReason().equals(Optional.of(UnknownReason.CANCELLED))) {
        throw new BudgetSpent(UnknownReason.CANCELLED);
      }
    }
    return count;
  }
}
