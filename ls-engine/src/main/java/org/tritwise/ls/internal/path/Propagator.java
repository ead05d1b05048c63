package org.tritwise.ls.internal.path;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/**
 * Passes a target value from a false root down one path to a variable: the inner loop of Figure 2
 * of the paper. This class selects the path, and a subclass the values.
 */
public abstract class Propagator {
  /** What {@link #propagate} returns when the path ends without a move. */
  public static final int NONE = -1;

  /** A wide step takes about as long as this many evaluations of its gate. */
  private static final int WIDE_STEP_COST = 8;

  /** The value wanted of the variable that {@link #propagate} returned. */
  public final long[] target;

  final Circuit circuit;
  final State state;
  final Choices choices;
  final NarrowStep narrowStep;
  private final Step wideStep;
  private final Domains domains;
  private final Meter meter;
  private long propagations;
  private long conflicts;
  private long wideWork;

  Propagator(State state, Domains domains, Choices choices, Meter meter) {
    this.circuit = state.circuit;
    this.domains = domains;
    this.state = state;
    this.choices = choices;
    this.meter = meter;
    target = new long[Words.count(circuit.maxWidth)];
    narrowStep = new NarrowStep(circuit, domains, state.values, target, choices);
    wideStep =
        circuit.maxWidth > 64
            ? new WideStep(circuit, domains, state.values, target, choices, meter)
            : narrowStep;
  }

  /** Whether this step may pass over an essential operand, without which a search can circle. */
  abstract boolean ignoresEssential(int gate);

  /**
   * Makes a value for the operand the target, or returns false on a conflict. If the operand is
   * invertible, the step's candidates are its inverse values.
   */
  abstract boolean selectValue(Step step, int gate, int position, boolean invertible);

  public final long propagations() {
    return propagations;
  }

  /** What wide steps cost beyond one propagation each, in updates. */
  public final long wideWork() {
    return wideWork;
  }

  public final long conflicts() {
    return conflicts;
  }

  /** Returns a variable that should change to {@link #target}, or {@link #NONE}. */
  public int propagate(int falseRoot) {
    target[0] = 1;
    int literal = falseRoot;
    while (true) {
      countStep();
      int gate = literal >> 1;
      if ((literal & 1) != 0) {
        Words.not(target, target, circuit.width(gate));
      }
      if (circuit.kind(gate) == Kind.VARIABLE) {
        return gate;
      }
      literal =
          circuit.isConjunction(gate)
              ? throughConjunction(gate, target[0] != 0)
              : throughOperator(gate);
      if (literal == NONE) {
        conflicts++;
        return NONE;
      }
      if (state.values.holds(literal, target)) {
        return NONE;
      }
    }
  }

  final void countStep() {
    propagations++;
    meter.tick(4);
  }

  /** To become true, a conjunction needs each false operand; to become false, any one operand. */
  final int throughConjunction(int gate, boolean wanted) {
    int arity = circuit.arity(gate);
    meter.tick(arity);
    if (wanted) {
      long[] values = state.values.narrow;
      int operand = NONE;
      for (int i = 0, skip = choices.below(state.falseOperands(gate)); skip >= 0; i++) {
        operand = circuit.operand(gate, i);
        skip -= 1 - (int) values[operand];
      }
      return canChange(operand) ? operand : NONE;
    }
    for (int i = 0, start = choices.below(arity); i < arity; i++) {
      int operand = circuit.operand(gate, start + i < arity ? start + i : start + i - arity);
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
    int position = drawPosition(gate);
    if (position == NONE) {
      return NONE;
    }
    Step step = stepFor(gate);
    boolean invertible = step.keepInverses(gate, position);
    if (!invertible) {
      int other = position == 0 ? secondPosition(gate) : 0;
      if (isOpen(gate, other) && !ignoresEssential(gate) && step.keepInverses(gate, other)) {
        position = other;
        invertible = true;
      }
    }
    return selectValue(step, gate, position, invertible) ? step.literal : NONE;
  }

  /** A random position whose operand can change, or {@link #NONE}. */
  final int drawPosition(int gate) {
    int second = secondPosition(gate);
    boolean firstIsOpen = circuit.arity(gate) > 0 && isOpen(gate, 0);
    if (!isOpen(gate, second)) {
      return firstIsOpen ? 0 : NONE;
    }
    return firstIsOpen && choices.coin() ? 0 : second;
  }

  final Step stepFor(int gate) {
    if (!circuit.isWide(gate)) {
      return narrowStep;
    }
    long cost = WIDE_STEP_COST * circuit.cost(gate);
    wideWork += cost;
    meter.tick(cost);
    return wideStep;
  }

  /** The operand that competes with the first: for if-then-else, the branch that is selected. */
  private int secondPosition(int gate) {
    int arity = circuit.arity(gate);
    if (arity == 3) {
      return 2 - (int) state.values.narrow[circuit.operand(gate, 0)];
    }
    return arity == 2 ? 1 : NONE;
  }

  private boolean isOpen(int gate, int position) {
    return position != NONE && canChange(circuit.operand(gate, position));
  }

  /** False if the literal has the one value that its domain allows. */
  private boolean canChange(int literal) {
    return !domains.fixed[literal >> 1]
        || state.values.narrow[literal] != domains.lo.narrow[literal];
  }
}
