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

  // Percentages of the paths.
  private static final int NEAR_PATHS = 60;
  private static final int BOUNDED_PATHS = 75;

  // Percentages of the steps that have no inverse, and of those that draw a value anew.
  private static final int APPROACHING_STEPS = 75;
  private static final int STEPS_AROUND_CURRENT = 38;
  private static final int STEPS_AROUND_ZERO = 25;

  private final Inequalities inequalities;
  private final boolean usesNearValues;
  private final boolean usesApproach;
  private final boolean usesBounds;

  // Decided once for each path, so that a long path is not sure to have one wild step.
  private boolean respectsBounds;
  private boolean near;

  private int firstArithmetic;
  private long firstArithmeticTarget;

  public TunedPropagator(
      State state,
      Domains domains,
      Inequalities inequalities,
      Set<Feature> features,
      Choices choices,
      Meter meter) {
    super(state, domains, choices, meter);
    this.inequalities = inequalities;
    usesNearValues = features.contains(Feature.NEAR_VALUES);
    usesApproach = features.contains(Feature.APPROACH);
    usesBounds = features.contains(Feature.BOUNDS);
  }

  @Override
  public int propagate(int falseRoot) {
    respectsBounds = usesBounds && choices.below(100) < BOUNDED_PATHS;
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

    while (circuit.kinds[gate] != Kind.VARIABLE) {
      countStep();

      int literal;
      if (circuit.isConjunction(gate)) {
        literal = throughConjunction(gate, state.falseOperands(gate) > 0);
      } else {
        int position = drawPosition(gate);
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

  @Override
  boolean ignoresEssential(int gate) {
    return choices.oneIn(
        circuit.kinds[gate] == Kind.ITE ? INESSENTIAL_CHOICE_ODDS : INESSENTIAL_ODDS);
  }

  @Override
  boolean selectValue(Step step, int gate, int position, boolean invertible) {
    Kind kind = circuit.kinds[gate];
    if (firstArithmetic == NONE && step == narrowStep && (kind == Kind.ADD || kind == Kind.MUL)) {
      firstArithmetic = gate;
      firstArithmeticTarget = target[0];
    }
    boolean inverse = invertible && !choices.oneIn(CONSISTENT_ODDS);
    if (!inverse
        && usesApproach
        && step == narrowStep
        && choices.below(100) < APPROACHING_STEPS
        && approach(gate, position)) {
      return true;
    }
    if (!inverse && !step.keepConsistent(gate, position)) {
      return false;
    }
    if (circuit.widths[step.literal >> 1] == 1) {
      target[0] = state.values.narrow[step.literal] ^ 1;
      step.pickNear(target);
      return true;
    }
    if (respectsBounds) {
      inequalities.keepMost(step);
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

  /** With no inverse value, goes as far towards the target as the operand's domain allows. */
  private boolean approach(int gate, int position) {
    int literal = circuit.operand(gate, position);
    int padding = -circuit.widths[literal >> 1];
    long s = state.values.narrow[narrowStep.firstOther(gate, position)];
    long wanted;
    switch (circuit.kinds[gate]) {
      case ADD -> wanted = target[0] - s;
      case EQ, ULT, SLT -> wanted = s;
      case MUL -> {
        if (s == 0) {
          return false;
        }
        wanted =
            (target[0] << padding >> padding) / (s << padding >> padding) + choices.below(3) - 1;
      }
      default -> {
        return false;
      }
    }
    narrowStep.keepAll(literal);
    if (respectsBounds) {
      inequalities.keepMost(narrowStep);
    }
    NarrowCandidates x = narrowStep.candidates();
    target[0] = x.pickClosest(wanted & x.ones());
    return true;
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
