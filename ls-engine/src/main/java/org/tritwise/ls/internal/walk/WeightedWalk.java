package org.tritwise.ls.internal.walk;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.ls.internal.path.Feature;
import org.tritwise.ls.internal.path.Propagator;
import org.tritwise.ls.internal.path.TunedPropagator;
import org.tritwise.ls.internal.state.FalseRoots;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/**
 * Proposes a move for a false root, and takes it back if the false roots then weigh more. The root
 * gains weight, so sooner or later it outweighs whatever stands in its way. Any proposal can also
 * be kept by chance, which preserves the completeness of the plain walk.
 */
public final class WeightedWalk extends Walk {
  private static final int MUTATION_ODDS = 4;
  private static final int LIFTING_ODDS = 64;
  private static final int WEIGHT_GAIN_ODDS = 2;

  /** How rarely a worse move is kept: if it only adds distance, and if it adds weight. */
  private static final int SIDEWAYS_ODDS = 32;

  private static final int UPHILL_ODDS = 500;
  private static final int LEAST_GAINS_PER_HALVING = 2000;
  private static final long GAINS_PER_ROOT = 10;

  /** With more false roots than this, only the distance of the chosen one counts. */
  private static final int MEASURED_ROOTS = 20;

  /** The part of a root's weight that it sheds by being almost true. */
  private static final double DISTANCE_SHARE = 0.5;

  private final TunedPropagator propagator;
  private final FalseRoots falseRoots;
  private final Distance distance;
  private final boolean mutates;
  private final boolean lifts;
  private final boolean weighs;
  private final boolean measures;
  private final @Nullable Regions regions;
  private long gains;

  public WeightedWalk(
      State state, TunedPropagator propagator, Set<Feature> features, Choices choices) {
    super(state, propagator, choices);
    this.propagator = propagator;
    falseRoots = state.falseRoots;
    distance = new Distance(state);
    mutates = features.contains(Feature.MUTATIONS);
    lifts = features.contains(Feature.LIFTING);
    weighs = features.contains(Feature.WEIGHTS);
    measures = features.contains(Feature.DISTANCES);
    regions = features.contains(Feature.REGIONS) ? new Regions(falseRoots, choices) : null;
  }

  @Override
  public void step() {
    int root = regions != null ? regions.nextRoot() : falseRoots.draw(choices);
    int variable = propose(root);
    if (variable == Propagator.NONE) {
      return;
    }
    boolean measureAll = falseRoots.size() <= MEASURED_ROOTS;
    long weightBefore = falseRoots.totalWeight();
    double before = cost(root, measureAll);
    state.assign(variable, propagator.target);
    double after = cost(root, measureAll && falseRoots.size() <= 2 * MEASURED_ROOTS);
    if (!weighs
        || after <= before
        || choices.oneIn(falseRoots.totalWeight() <= weightBefore ? SIDEWAYS_ODDS : UPHILL_ODDS)) {
      commit(variable);
    } else {
      state.undo();
    }
    if (after >= before && falseRoots.contains(root) && choices.oneIn(WEIGHT_GAIN_ODDS)) {
      addWeight(root);
    }
  }

  private int propose(int root) {
    if (mutates && choices.oneIn(MUTATION_ODDS)) {
      return propagator.mutate(root);
    }
    int variable = propagator.propagate(root);
    int gate = propagator.firstArithmetic();
    if (lifts
        && variable != Propagator.NONE
        && gate != Propagator.NONE
        && state.circuit.width(variable) <= 64
        && choices.oneIn(LIFTING_ODDS)
        && !Lifting.solve(
            state, variable, gate, propagator.firstArithmeticTarget(), propagator.target)) {
      return Propagator.NONE;
    }
    return variable;
  }

  private double cost(int root, boolean measureAll) {
    double credit = 0;
    if (measures && measureAll) {
      for (int i = 0; i < falseRoots.size(); i++) {
        credit += credit(falseRoots.get(i));
      }
    } else if (measures && falseRoots.contains(root)) {
      credit = credit(root);
    }
    return (double) falseRoots.totalWeight() - credit;
  }

  private double credit(int root) {
    return falseRoots.weight(root) * DISTANCE_SHARE * (1 - distance.of(root));
  }

  /** Halving waits longer where there are more roots, so that each has time to gain weight. */
  private void addWeight(int root) {
    falseRoots.addWeight(root);
    if (++gains > Math.max(LEAST_GAINS_PER_HALVING, GAINS_PER_ROOT * state.circuit.roots.length)) {
      gains = 0;
      falseRoots.halveWeights();
    }
  }
}
