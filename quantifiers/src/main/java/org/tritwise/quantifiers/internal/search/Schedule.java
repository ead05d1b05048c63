package org.tritwise.quantifiers.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.formula.Formulas;

/** Lets refinement loops take turns that grow, until one decides the formula. */
final class Schedule {
  private static final long FIRST_TURN = 250;
  private static final long MAX_TURN = 1L << 40;

  private final Workspace workspace;
  private final Node formula;
  private final List<Runner> runners = new ArrayList<>();
  private final Refinement first;

  private static final class Runner {
    final Lane lane;
    @Nullable Refinement loop;

    /** By how much the last turn was overdrawn. */
    long debt;

    Runner(Lane lane) {
      this.lane = lane;
    }
  }

  Schedule(Workspace workspace, List<Lane> lanes, Node formula) {
    this.workspace = workspace;
    this.formula = formula;
    // Without free variables, the counterexample queries are the negation already.
    boolean closed = lanes.size() > 1 && workspace.formulas.freeVariables(formula).isEmpty();
    for (Lane lane : lanes) {
      if (lane != Lane.NEGATED || !closed) {
        runners.add(new Runner(lane));
      }
    }
    first = new Refinement(workspace, lanes.get(0), formula);
    runners.get(0).loop = first;
  }

  /** A model, or nothing if there is none. */
  Optional<Assignment> run() {
    Ground ground = workspace.ground;
    long turn = runners.size() == 1 ? MAX_TURN : FIRST_TURN;
    for (; ; turn = Math.min(turn + turn / 2, MAX_TURN)) {
      for (Runner runner : List.copyOf(runners)) {
        ground.startTurn(runner.lane.share * turn - runner.debt);
        Refinement loop = loopOf(runner);
        if (loop == null) {
          continue;
        }
        Answer answer = loop.advance();
        runner.debt = -ground.effortLeft();
        if (answer == (runner.lane == Lane.NEGATED ? Answer.SAT : Answer.UNSAT)) {
          return Optional.empty();
        } else if (answer == Answer.SAT) {
          return Optional.of(loop.candidate());
        } else if (answer == Answer.UNSAT) {
          runners.remove(runner); // there is a model, but only another loop can name it
        }
      }
    }
  }

  /** Up to the first candidate all loops would do the same, so the others wait for it. */
  private @Nullable Refinement loopOf(Runner runner) {
    if (runner.loop == null && runner.lane == Lane.NEGATED) {
      Formulas formulas = workspace.formulas;
      Node closed = formulas.exists(formulas.freeVariables(formula), formula);
      runner.loop = new Refinement(workspace, runner.lane, formulas.rewriter().not(closed));
    } else if (runner.loop == null && first.hasStarted()) {
      runner.loop = first.fork(runner.lane);
    }
    return runner.loop;
  }
}
