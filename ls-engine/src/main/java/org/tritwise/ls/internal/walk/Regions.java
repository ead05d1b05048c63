package org.tritwise.ls.internal.walk;

import org.tritwise.ls.internal.state.FalseRoots;
import org.tritwise.ternary.internal.candidates.Choices;

/**
 * Chooses false roots. While there are many, it circles through those of one stretch of the circuit
 * for some hundred steps, so that a move costs the same whether or not the formula fits the caches.
 */
final class Regions {
  private static final int FEW_ROOTS = 20;
  private static final int LITERALS = 512;
  private static final int LEAVING_ODDS = 256;

  private final FalseRoots falseRoots;
  private final Choices choices;
  private int start;
  private int last;

  Regions(FalseRoots falseRoots, Choices choices) {
    this.falseRoots = falseRoots;
    this.choices = choices;
  }

  int nextRoot() {
    int root = -1;
    if (falseRoots.size() > FEW_ROOTS && !choices.oneIn(LEAVING_ODDS)) {
      root = falseRoots.firstBetween(last + 1, start + LITERALS);
      root = root >= 0 ? root : falseRoots.firstBetween(start, last);
    }
    if (root < 0) {
      root = falseRoots.draw(choices);
      start = Math.max(0, root - LITERALS / 2);
    }
    last = root;
    return root;
  }
}
