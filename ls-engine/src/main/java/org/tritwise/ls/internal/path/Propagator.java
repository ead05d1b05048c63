package org.tritwise.ls.internal.path;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/** Passes a target value from a false root down one path to a variable: Figure 2 of the paper. */
public final class Propagator {
  /** What {@link #propagate} returns when the path ends without a move. */
  public static final int NONE = -1;

  /**
   * How rarely a step ignores essential inputs, and how rarely it prefers a consistent value to an
   * inverse one. Without either exception the search can circle for ever.
   */
  private static final int EXCEPTION_ODDS = 100;

  /** The value wanted of the variable that {@link #propagate} returned. */
  public final long[] target;

  private final Circuit circuit;
  private final Domains domains;
  private final State state;
  private final Choices choices;
  private final @Nullable Inequalities inequalities;
  private final Meter meter;
  private final Step narrowStep;
  private final Step wideStep;
  private long propagations;
  private long conflicts;

  /** Tightens bounds, as in section V of the paper, if it is given the inequalities. */
  public Propagator(
      Circuit circuit,
      Domains domains,
      @Nullable Inequalities inequalities,
      State state,
      Choices choices,
      Meter meter) {
    this.circuit = circuit;
    this.domains = domains;
    this.inequalities = inequalities;
    this.state = state;
    this.choices = choices;
    this.meter = meter;
    target = new long[Words.count(circuit.maxWidth)];
    narrowStep = new NarrowStep(circuit, domains, state.values, target, choices);
    wideStep =
        circuit.maxWidth > 64
            ? new WideStep(circuit, domains, state.values, target, choices)
            : narrowStep;
  }

  public long propagations() {
    return propagations;
  }

  public long conflicts() {
    return conflicts;
  }

  /** Returns a variable that should change to {@link #target}, or {@link #NONE}. */
  public int propagate(int falseRoot) {
    target[0] = 1;
    int literal = falseRoot;
    while (true) {
      propagations++;
      int gate = literal >> 1;
      if ((literal & 1) != 0) {
        Words.not(target, target, circuit.widths[gate]);
      }
      if (circuit.kinds[gate] == Kind.VARIABLE) {
        return gate;
      }
      literal = circuit.isConjunction(gate) ? throughConjunction(gate) : throughOperator(gate);
      if (literal == NONE) {
        conflicts++;
        return NONE;
      }
      if (state.values.holds(literal, target)) {
        return NONE;
      }
    }
  }

  /** To become true, a conjunction needs each false operand; to become false, any one operand. */
  private int throughConjunction(int gate) {
    int first = circuit.operandStart[gate];
    int arity = circuit.arity(gate);
    meter.tick(arity);
    if (target[0] != 0) {
      long[] values = state.values.narrow;
      int at = first - 1;
      for (int skip = choices.below(state.falseOperands(gate)); skip >= 0; ) {
        skip -= 1 - (int) values[circuit.operands[++at]];
      }
      return canChange(circuit.operands[at]) ? circuit.operands[at] : NONE;
    }
    for (int i = 0, start = choices.below(arity); i < arity; i++) {
      int operand = circuit.operands[first + (start + i < arity ? start + i : start + i - arity)];
      if (canChange(operand)) {
        return operand;
      }
    }
    return NONE;
  }

  /**
   * An operand is essential if the other has no inverse value. So the paper's choice, the essential
   * operand or else a random one, is this: draw one, and switch only if the other alone is
   * invertible. That mostly takes one question instead of two.
   */
  private int throughOperator(int gate) {
    Step step = circuit.wide[gate] ? wideStep : narrowStep;
    meter.tick(circuit.wide[gate] ? 4L * target.length * target.length : 4);
    int position = 0;
    int other = secondPosition(gate);
    boolean hasChoice = other != NONE && canChange(circuit.operand(gate, other));
    if (circuit.arity(gate) == 0 || !canChange(circuit.operand(gate, 0))) {
      if (!hasChoice) {
        return NONE;
      }
      position = other;
      hasChoice = false;
    } else if (hasChoice && choices.coin()) {
      position = other;
      other = 0;
    }
    boolean invertible = step.keepInverses(gate, position);
    if (!invertible
        && hasChoice
        && !choices.oneIn(EXCEPTION_ODDS)
        && step.keepInverses(gate, other)) {
      position = other;
      invertible = true;
    }
    boolean useInverse = invertible && !choices.oneIn(EXCEPTION_ODDS) && tighten(step, gate);
    if (!useInverse
        && !step.keepConsistent(gate, position)
        && !(invertible && step.keepInverses(gate, position))) {
      return NONE;
    }
    step.pick();
    return step.literal;
  }

  /** The operand that competes with the first: for if-then-else, the branch that is selected. */
  private int secondPosition(int gate) {
    int arity = circuit.arity(gate);
    if (arity == 3) {
      return 2 - (int) state.values.narrow[circuit.operand(gate, 0)];
    }
    return arity == 2 ? 1 : NONE;
  }

  private boolean canChange(int literal) {
    return !domains.fixed[literal >> 1];
  }

  /** Applies both heuristics for inequalities, and returns whether an inverse value is left. */
  private boolean tighten(Step step, int gate) {
    if (inequalities == null || !Inequalities.isInequality(circuit, gate)) {
      return true;
    }
    int operand = step.literal >> 1;
    if (circuit.kinds[operand] == Kind.SIGN_EXTEND
        && !step.keepSignExtensions(circuit.widths[circuit.operand(operand, 0) >> 1])) {
      return false;
    }
    return inequalities.keepAll(step, circuit.kinds[gate]);
  }
}
