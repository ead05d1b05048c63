package org.tritwise.ls.internal.path;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/**
 * The paper's value selection: a random inverse value if there is one, or else a consistent one.
 */
public final class PaperPropagator extends Propagator {
  /** How rarely a step ignores an essential operand, and how rarely it passes over an inverse. */
  private static final int EXCEPTION_ODDS = 100;

  private final @Nullable Inequalities inequalities;

  /** Tightens bounds, as in section V of the paper, if it is given the inequalities. */
  public PaperPropagator(
      State state,
      Domains domains,
      @Nullable Inequalities inequalities,
      Choices choices,
      Meter meter) {
    super(state, domains, choices, meter);
    this.inequalities = inequalities;
  }

  @Override
  boolean ignoresEssential(int gate) {
    return choices.oneIn(EXCEPTION_ODDS);
  }

  @Override
  boolean selectValue(Step step, int gate, int position, boolean invertible) {
    boolean found =
        (invertible && !choices.oneIn(EXCEPTION_ODDS) && tighten(step, gate))
            || step.keepConsistent(gate, position)
            || (invertible && step.keepInverses(gate, position));
    if (found) {
      step.pick();
    }
    return found;
  }

  /** Applies both heuristics for inequalities, and returns whether an inverse value is left. */
  private boolean tighten(Step step, int gate) {
    if (inequalities == null || !Inequalities.isInequality(circuit, gate)) {
      return true;
    }
    int operand = step.literal >> 1;
    if (circuit.kind(operand) == Kind.SIGN_EXTEND
        && !step.keepSignExtensions(circuit.width(circuit.operand(operand, 0) >> 1))) {
      return false;
    }
    return inequalities.keepAll(step, circuit.kind(gate));
  }
}
