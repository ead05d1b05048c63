package org.tritwise.ls.internal.search;

import java.util.SplittableRandom;
import org.tritwise.core.Counter;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.path.Propagator;
import org.tritwise.ls.internal.state.IndexedSet;
import org.tritwise.ls.internal.state.State;
import org.tritwise.ternary.internal.candidates.Choices;

/** One seeded walk through the assignments of a problem. It can be stopped and resumed. */
public final class Search {
  private final Circuit circuit;
  private final Meter meter;
  private final Choices choices;
  private final State state;
  private final Propagator propagator;
  private long moves;

  Search(Problem problem, long seed, Meter meter) {
    this.meter = meter;
    circuit = problem.circuit;
    choices = new Choices(new SplittableRandom(seed));
    state = new State(problem.program, problem.domains.lo, meter);
    propagator =
        new Propagator(circuit, problem.domains, problem.inequalities, state, choices, meter);
  }

  /** Moves until every root is true, and returns true, or until a further count is reached. */
  public boolean advance(long maxMoves, long maxPropagations, long maxUpdates) {
    long startNanos = System.nanoTime();
    long oldMoves = moves;
    long oldPropagations = propagator.propagations();
    long oldUpdates = state.updates();
    long oldConflicts = propagator.conflicts();
    IndexedSet falseRoots = state.falseRoots;
    try {
      while (falseRoots.size() > 0
          && moves - oldMoves < maxMoves
          && propagator.propagations() - oldPropagations < maxPropagations
          && state.updates() - oldUpdates < maxUpdates) {
        int variable = propagator.propagate(falseRoots.get(choices.below(falseRoots.size())));
        if (variable != Propagator.NONE) {
          state.assign(variable, propagator.target);
          moves++;
        }
      }
      return falseRoots.size() == 0;
    } finally {
      meter.add(Counter.MOVES, moves - oldMoves);
      meter.add(Counter.PROPAGATIONS, propagator.propagations() - oldPropagations);
      meter.add(Counter.UPDATES, state.updates() - oldUpdates);
      meter.add(Counter.PATH_CONFLICTS, propagator.conflicts() - oldConflicts);
      meter.add(Counter.SEARCH_MICROSECONDS, (System.nanoTime() - startNanos) / 1000);
    }
  }

  /** The current values of the variables. */
  public Assignment assignment() {
    Assignment assignment = new Assignment();
    for (int gate = 0; gate < circuit.size(); gate++) {
      if (circuit.kinds[gate] == Kind.VARIABLE) {
        assignment.set(circuit.nodes[gate], state.values.get(2 * gate));
      }
    }
    return assignment;
  }
}
