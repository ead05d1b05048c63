package org.tritwise.ls.internal.walk;

import org.tritwise.core.internal.node.Assignment;
import org.tritwise.ls.internal.path.Propagator;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/** Makes every move that propagation finds: the outer loop of Figure 2 of the paper. */
public class Walk {
  final State state;
  final Choices choices;
  private final Propagator propagator;
  private final BestAssignment best;
  private long moves;

  public Walk(State state, Propagator propagator, Choices choices) {
    this.state = state;
    this.propagator = propagator;
    this.choices = choices;
    best = new BestAssignment(state);
  }

  /** Tries one move, for which some root must be false. It allocates nothing. */
  public void step() {
    int variable = propagator.propagate(state.falseRoots.draw(choices));
    if (variable != Propagator.NONE) {
      state.assign(variable, propagator.target);
      commit(variable);
    }
  }

  /** How many steps changed a variable and were not taken back. */
  public final long moves() {
    return moves;
  }

  /** The assignment under which the fewest roots were false. */
  public final Assignment bestAssignment() {
    return best.toAssignment();
  }

  final void commit(int variable) {
    moves++;
    best.noteMove(variable);
  }
}
