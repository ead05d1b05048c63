package org.tritwise.ls.internal.walk;

import org.tritwise.ls.internal.state.State;

/**
 * Solves for a variable that occurs in both operands of a sum or product, as in x·x = t, where an
 * inverse value spoils itself. Low bits of such a gate depend on low bits of the variable only, so
 * the variable can be corrected one bit at a time from below (Hensel lifting).
 */
final class Lifting {
  private Lifting() {}

  /** Leaves the value found in {@code value}, and returns whether it is a new one. */
  static boolean solve(State state, int variable, int gate, long wanted, long[] value) {
    long[] values = state.values.narrow;
    long best = values[2 * variable];
    int matched = Long.numberOfTrailingZeros(values[2 * gate] ^ wanted);
    for (int bit = 0;
        bit < state.circuit.width(variable) && bit <= matched && matched < 64;
        bit++) {
      value[0] = best ^ 1L << bit;
      state.assign(variable, value);
      int nowMatched = Long.numberOfTrailingZeros(values[2 * gate] ^ wanted);
      state.undo();
      if (nowMatched > matched) {
        matched = nowMatched;
        best = value[0];
      }
    }
    value[0] = best;
    return best != values[2 * variable];
  }
}
