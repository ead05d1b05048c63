package org.tritwise.portfolio.internal.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;

/** A script's assertions by level, and which answers its rejected commands have put in doubt. */
final class AssertionStack {
  /** One {@code (push count)} and the state before it; all its levels but the last are empty. */
  private record Push(int count, int assertions, int declarations, boolean incomplete) {}

  private final List<Term> assertions = new ArrayList<>();
  private final List<Push> pushes = new ArrayList<>();
  private Solver solver;
  private long levels;

  /** An assertion in scope was rejected: unsat still holds, but sat might not. */
  private boolean incomplete;

  /** A command was rejected that might have added or removed any assertion. */
  private boolean lost;

  AssertionStack(SolverOptions options) {
    solver = new Solver(options);
  }

  List<Term> assertions() {
    return Collections.unmodifiableList(assertions);
  }

  long levels() {
    return levels;
  }

  void add(Term formula) {
    assertions.add(formula);
    solver.add(formula);
  }

  void noteRejectedAssertion() {
    incomplete = true;
  }

  void noteLostTrack() {
    lost = true;
  }

  /** Opens levels; {@code declarations} is the mark that {@link #pop} will give back. */
  void push(int count, int declarations) {
    if (count > 0) {
      pushes.add(new Push(count, assertions.size(), declarations, incomplete));
      levels += count;
      solver.push();
    }
  }

  /** Closes from one to {@link #levels()} levels, and gives the mark of the outermost. */
  int pop(int count) {
    for (int left = count; ; ) {
      Push push = pushes.remove(pushes.size() - 1);
      solver.pop();
      assertions.subList(push.assertions(), assertions.size()).clear();
      incomplete = push.incomplete();
      levels -= push.count();
      left -= push.count();
      if (left <= 0) {
        push(-left, push.declarations());
        return push.declarations();
      }
    }
  }

  /** Carries the assertions over to a solver with other options. */
  void reconfigure(SolverOptions options) {
    solver = new Solver(options);
    int added = 0;
    for (int i = 0; i <= pushes.size(); i++) {
      int end = i < pushes.size() ? pushes.get(i).assertions() : assertions.size();
      while (added < end) {
        solver.add(assertions.get(added++));
      }
      if (i < pushes.size()) {
        solver.push();
      }
    }
  }

  Result check(List<Term> assumptions, Budget budget) {
    if (!lost) {
      Result result = solver.check(assumptions, budget);
      if (!result.isSat() || !incomplete) {
        return result;
      }
    }
    return Result.unknown(UnknownReason.INCOMPLETE, Map.of());
  }
}
