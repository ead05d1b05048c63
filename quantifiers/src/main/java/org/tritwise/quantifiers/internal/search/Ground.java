package org.tritwise.quantifiers.internal.search;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.translate.Lifting;

/** Puts queries to ground solvers, and counts their effort against the current turn. */
final class Ground {
  // Effort is counted in conflicts. These are how much else takes about as long as one.
  private static final int CLAUSES_PER_CONFLICT = 40;
  private static final int UPDATES_PER_CONFLICT = 500;
  private static final int NODES_PER_CONFLICT = 10;
  private static final int CONFLICTS_PER_CHECK = 10;

  /** So that a turn does not end with a check that is set up only to be stopped. */
  private static final int LEAST_CONFLICTS = 200;

  private final Supplier<GroundSolver> solvers;
  private final Formulas formulas;
  private final Meter meter;
  private final NodeTable table;
  private final Lifting lifting;
  private long effortLeft;
  private int nodesCharged;

  Ground(Supplier<GroundSolver> solvers, Formulas formulas) {
    this.solvers = solvers;
    this.formulas = formulas;
    meter = formulas.meter();
    table = formulas.rewriter().table();
    lifting = new Lifting(new Terms(), meter);
  }

  void startTurn(long effort) {
    effortLeft = effort;
    nodesCharged = table.size();
  }

  /** What is left of the turn; negative if it was overdrawn. */
  long effortLeft() {
    return effortLeft;
  }

  /** Counts an instance. Easy checks have no conflicts, so their limit bounds instances too. */
  void noteInstance() {
    if (meter.count(Counter.INSTANTIATIONS) >= meter.budget().limit(Counter.SAT_CONFLICTS)) {
      throw new BudgetSpent(UnknownReason.STEP_LIMIT);
    }
    meter.add(Counter.INSTANTIATIONS, 1);
  }

  /** A growing conjunction, in which proxies are plain variables. */
  final class Query {
    private @Nullable GroundSolver solver;
    private boolean isFalse;
    private long size;
    private Assignment model = new Assignment();

    void add(Node formula) {
      if (formula.isConstant()) {
        isFalse |= formula.value().isZero();
      } else {
        solver = solver == null ? solvers.get() : solver;
        solver.add(lifting.formula(formula));
        size += formulas.cone(List.of(formula)).size();
      }
    }

    /** Unknown means that the turn is over. Throws if the whole budget is. */
    Answer check() {
      if (isFalse || solver == null) {
        return isFalse ? Answer.UNSAT : Answer.SAT;
      } else if (effortLeft <= 0) {
        return Answer.UNKNOWN;
      }
      Result result = solver.check(budget());
      charge(result, size);
      if (result.isSat()) {
        model = lifting.assignment(result.model());
      } else if (result.answer() == Answer.UNSAT) {
        isFalse = true;
      } else {
        UnknownReason reason = result.reason().orElseThrow();
        if (reason != UnknownReason.STEP_LIMIT || meter.remaining(Counter.SAT_CONFLICTS) <= 0) {
          throw new BudgetSpent(reason);
        }
        effortLeft = Math.min(effortLeft, 0);
      }
      return result.answer();
    }

    /** Frees the solver once no more will be asked. */
    void close() {
      solver = null;
    }

    /** Of the last check that was satisfiable. */
    Assignment model() {
      return model;
    }
  }

  private Budget budget() {
    return Budget.builder()
        .within(meter.budget())
        .maxConflicts(Math.min(Math.max(effortLeft, LEAST_CONFLICTS), left(Counter.SAT_CONFLICTS)))
        .maxMoves(left(Counter.MOVES))
        .maxPropagations(left(Counter.PROPAGATIONS))
        .maxUpdates(left(Counter.UPDATES))
        .build();
  }

  private long left(Counter counter) {
    return Math.max(0, meter.remaining(counter));
  }

  private void charge(Result result, long size) {
    for (Counter counter : Counter.values()) {
      meter.add(counter, result.count(counter));
    }
    effortLeft -=
        CONFLICTS_PER_CHECK
            + result.count(Counter.SAT_CONFLICTS)
            + result.count(Counter.SAT_CLAUSES) / CLAUSES_PER_CONFLICT
            + result.count(Counter.UPDATES) / UPDATES_PER_CONFLICT
            + (size + table.size() - nodesCharged) / NODES_PER_CONFLICT;
    nodesCharged = table.size();
  }
}
