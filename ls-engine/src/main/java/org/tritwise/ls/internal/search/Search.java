package org.tritwise.ls.internal.search;

import java.util.SplittableRandom;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.ls.internal.path.Feature;
import org.tritwise.ls.internal.path.PaperPropagator;
import org.tritwise.ls.internal.path.Propagator;
import org.tritwise.ls.internal.path.TunedPropagator;
import org.tritwise.ls.internal.ranges.RangeAnalysis;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ls.internal.walk.Walk;
import org.tritwise.ls.internal.walk.WeightedWalk;
import org.tritwise.ternary.internal.candidates.Choices;

/** One seeded walk through the assignments of a problem. It can be stopped and resumed. */
public final class Search {
  /** A propagation takes about as long as this many updates. */
  public static final int WORK_PER_PROPAGATION = 4;

  private final Problem problem;
  private final Meter meter;
  private final State state;
  private final Propagator propagator;
  private final Walk walk;

  Search(Problem problem, long seed, Meter meter) {
    this.problem = problem;
    this.meter = meter;
    Choices choices = new Choices(new SplittableRandom(seed));
    state =
        new State(problem.readers, problem.domains.nearest(problem.start, choices, meter), meter);
    if (problem.technique == Technique.TUNED) {
      TunedPropagator tuned =
          new TunedPropagator(state, problem.domains, problem.features, choices, meter);
      propagator = tuned;
      walk = new WeightedWalk(state, tuned, problem.features, choices);
    } else {
      propagator =
          new PaperPropagator(state, problem.domains, problem.inequalities, choices, meter);
      walk = new Walk(state, propagator, choices);
    }
  }

  /** Searches on for about the time of that many updates, within the budget's step counts. */
  public boolean advance(long work) {
    return advance(
        meter.remaining(Counter.MOVES),
        meter.remaining(Counter.PROPAGATIONS),
        meter.remaining(Counter.UPDATES),
        work);
  }

  /** Moves until every root is true, and returns true, or until a further count is reached. */
  public boolean advance(long maxMoves, long maxPropagations, long maxUpdates) {
    return advance(maxMoves, maxPropagations, maxUpdates, Long.MAX_VALUE);
  }

  private boolean advance(long maxMoves, long maxPropagations, long maxUpdates, long maxWork) {
    long startNanos = System.nanoTime();
    long oldMoves = walk.moves();
    long oldPropagations = propagator.propagations();
    long oldUpdates = state.updates();
    long oldConflicts = propagator.conflicts();
    long oldWork = work();
    try {
      while (state.falseRoots.size() > 0
          && walk.moves() - oldMoves < maxMoves
          && propagator.propagations() - oldPropagations < maxPropagations
          && state.updates() - oldUpdates < maxUpdates
          && work() - oldWork < maxWork) {
        walk.step();
      }
      return state.falseRoots.size() == 0;
    } finally {
      meter.add(Counter.MOVES, walk.moves() - oldMoves);
      meter.add(Counter.PROPAGATIONS, propagator.propagations() - oldPropagations);
      meter.add(Counter.UPDATES, state.updates() - oldUpdates);
      meter.add(Counter.PATH_CONFLICTS, propagator.conflicts() - oldConflicts);
      meter.add(Counter.SEARCH_MICROSECONDS, (System.nanoTime() - startNanos) / 1000);
    }
  }

  /** Whether the analysis of ranges, before any move, found that there can be no model. */
  public boolean hasContradictoryRanges() {
    return problem.contradictory;
  }

  /** The model if there is one by now, and otherwise that the steps ran out. */
  public Verdict verdict() {
    return state.falseRoots.size() == 0
        ? new Verdict.Satisfied(bestAssignment(), Stage.LOCAL_SEARCH)
        : new Verdict.Undecided(UnknownReason.STEP_LIMIT);
  }

  /** The values of the variables when the fewest roots were false. */
  public Assignment bestAssignment() {
    return walk.bestAssignment();
  }

  /**
   * Narrows the domains by bits that hold in every model. No other search may share the problem.
   * The paper's configurations stay as they are.
   */
  public void learn(ConstantBits implied) {
    if (problem.features.contains(Feature.RANGES)) {
      RangeAnalysis analysis = new RangeAnalysis(problem.circuit, problem.domains, meter);
      if (analysis.assume(implied)) {
        analysis.tighten();
      }
    }
  }

  private long work() {
    return state.updates()
        + state.wideWork()
        + propagator.wideWork()
        + WORK_PER_PROPAGATION * propagator.propagations();
  }
}
