package org.tritwise.ls.internal.path;

import java.util.Set;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;

/**
 * Value selection that prefers small changes. A uniform value almost never lies on a boundary or
 * near zero, where the models of real formulas are, and it undoes what earlier moves achieved.
 */
public final class TunedPropagator extends Propagator {
  private static final int CONSISTENT_ODDS = 50;

  /**
   * Targets are often mere guesses here, so an essential operand counts for less than in the paper.
   */
  private static final int INESSENTIAL_ODDS = 10;

  private static final int INESSENTIAL_CHOICE_ODDS = 2;

  /** A fair walk down a chain ends within a few steps, so some mutations pass variables by. */
  private static final int DEEP_PATH_ODDS = 64;

  private static final int DEPTH_BITS = 22;

  // Percentages of the paths, and of the other paths' steps.
  private static final int NEAR_PATHS = 60;
  private static final int STEPS_AROUND_CURRENT = 38;
  private static final int STEPS_AROUND_ZERO = 25;

  private final boolean usesNearValues;

  // Decided once for each path, so that a long path is not sure to have one wild step.

  private boolean near;

  private int firstArithmetic;
  private long firstArithmeticTarget;

  public TunedPropagator(
      State state, Domains domains, Set<Feature> features, Choices choices, Meter meter) {
    super(state, domains, choices, meter);

    usesNearValues = features.contains(Feature.NEAR_VALUES);
  }

  @Override
  public int propagate(int falseRoot) {
    near = usesNearValues && choices.below(100) < NEAR_PATHS;
    firstArithmetic = NONE;
    return super.propagate(falseRoot);
  }

  /** The first narrow sum or product on the last path, or {@link #NONE}. */
  public int firstArithmetic() {
    return firstArithmetic;
  }

  /** The value that the path wanted of that gate. */
  public long firstArithmeticTarget() {
    return firstArithmeticTarget;
  }

  /**
   * Like {@link #propagate}, but changes a random variable below the root with no target in mind.
   */
  public int mutate(int falseRoot) {
    int gate = falseRoot >> 1;
    int stoppingOdds = choices.oneIn(DEEP_PATH_ODDS) ? 1 << choices.below(DEPTH_BITS) : 1;
    while (circuit.kind(gate) != Kind.VARIABLE) {
      countStep();

      int literal;
      if (circuit.isConjunction(gate)) {
        literal = throughConjunction(gate, state.falseOperands(gate) > 0);
      } else {
        int position = drawPosition(gate);
        if (stoppingOdds > 1 && endsPathEarly(gate, position) && !choices.oneIn(stoppingOdds)) {
          position = 1 - position;
        }
        literal = position == NONE ? NONE : circuit.operand(gate, position);
      }
      if (literal == NONE) {
        return NONE;
      }
      gate = literal >> 1;
    }
    Step step = stepFor(gate);
    step.keepAll(2 * gate);
    if (step == narrowStep) {
      target[0] = narrowStep.candidates().pickClosest(mutation(state.values.narrow[2 * gate]));
    } else {
      step.pick();
    }
    return state.values.holds(2 * gate, target) ? NONE : gate;
  }

  /** Whether the operand is a variable, and the only other one leads further down. */
  private boolean endsPathEarly(int gate, int position) {
    return position != NONE
        && circuit.arity(gate) == 2
        && circuit.arity(circuit.operand(gate, position) >> 1) == 0
        && circuit.arity(circuit.operand(gate, 1 - position) >> 1) > 0;
  }

  @Override
  boolean ignoresEssential(int gate) {
    return choices.oneIn(
        circuit.kind(gate) == Kind.ITE ? INESSENTIAL_CHOICE_ODDS : INESSENTIAL_ODDS);
  }

  @Override
  boolean selectValue(Step step, int gate, int position, boolean invertible) {
    Kind kind = circuit.kind(gate);
    if (firstArithmetic == NONE && step == narrowStep && (kind == Kind.ADD || kind == Kind.MUL)) {
      firstArithmetic = gate;
      firstArithmeticTarget = target[0];
    }
    boolean inverse = invertible && !choices.oneIn(CONSISTENT_ODDS);

    if (!inverse && !step.keepConsistent(gate, position)) {
      return false;
    }
    if (circuit.width(step.literal >> 1) == 1) {
      target[0] = state.values.narrow[step.literal] ^ 1;
      step.pickNear(target);
      return true;
    }

    if (inverse && near) {
      step.pickNearCurrent();
    } else {
      pickAnew(step);
    }
    return true;
  }

  private void pickAnew(Step step) {
    int style = choices.below(100);
    if (usesNearValues && step == narrowStep && style < STEPS_AROUND_CURRENT + STEPS_AROUND_ZERO) {
      NarrowCandidates x = narrowStep.candidates();
      long centre =
          style < STEPS_AROUND_CURRENT ? x.pickKeeping(state.values.narrow[step.literal]) : 0;
      target[0] = x.pickClosest((centre + offset()) & x.ones());
    } else {
      step.pick();
    }
  }

  private long mutation(long value) {
    NarrowCandidates x = narrowStep.candidates();
    long changed =
        switch (choices.below(8)) {
          case 0, 1 -> value ^ 1L << choices.below(x.width());
          case 2, 3, 4 -> value + offset();
          case 5 -> offset();
          case 6 -> choices.coin() ? 0 : value + (choices.coin() ? 1 : -1);
          default -> x.pick();
        };
    return x.width() == 1 ? value ^ 1 : changed & x.ones();
  }

  /** A number of either sign whose length in bits, not its size, is uniform. */
  private long offset() {
    long bits = choices.bits() >> (63 - choices.below(narrowStep.candidates().width()));
    return bits < 0 ? bits : bits + 1;
  }
}
