package org.tritwise.workbench.internal.automaton;

import org.tritwise.core.internal.engine.Meter;

/** Runs two automata at once. The state without parts rejects for good. */
final class Product extends Exploration {
  private final Automaton left;
  private final Automaton right;
  private final boolean conjunction;
  private final PairTable done = new PairTable();

  private Product(Automaton left, Automaton right, boolean conjunction, Meter meter) {
    super(meter);
    this.left = left;
    this.right = right;
    this.conjunction = conjunction;
  }

  static Automaton and(Automaton left, Automaton right, Meter meter) {
    return new Product(left, right, true, meter).from(0, 0);
  }

  static Automaton xor(Automaton left, Automaton right, Meter meter) {
    return new Product(left, right, false, meter).from(0, 0);
  }

  @Override
  int successors(int[] state) {
    return state.length == 0 ? leaf() : pair(left.transition(state[0]), right.transition(state[1]));
  }

  @Override
  boolean accepts(int[] state) {
    if (state.length == 0) {
      return false;
    }
    boolean first = left.accepts(state[0]);
    return conjunction ? first && right.accepts(state[1]) : first != right.accepts(state[1]);
  }

  private int pair(int a, int b) {
    long key = PairTable.key(a, b);
    int result = done.get(key);
    if (result != PairTable.ABSENT) {
      return result;
    }
    meter.tick(4);
    if (done.size() > 2 * Diagrams.MAX_NODES) {
      throw new TooLarge();
    }
    if (conjunction && (left.isDead(a) || right.isDead(b))) {
      result = leaf();
    } else if (a < 0 && b < 0) {
      result = leaf(~a, ~b);
    } else {
      int track = Math.min(left.diagrams.track(a), right.diagrams.track(b));
      int ifZero = pair(left.diagrams.branch(a, track, 0), right.diagrams.branch(b, track, 0));
      int ifOne = pair(left.diagrams.branch(a, track, 1), right.diagrams.branch(b, track, 1));
      result = diagrams.node(track, ifZero, ifOne);
    }
    done.put(key, result);
    return result;
  }
}
