package org.tritwise.portfolio.internal.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;

/** A script's assertions by level, and which answers its rejected commands have put in doubt. */
final class AssertionStack {
  /** One {@code (push count)} and the state before it; all its levels but the last are empty. */
  private record Push(int count, int assertions, int declarations, boolean incomplete) {}

  private record Assertion(Term formula, @Nullable String name) {}

  private final List<Assertion> assertions = new ArrayList<>();
  private final List<Push> pushes = new ArrayList<>();
  private SolverOptions options;
  private Solver solver;
  private long levels;

  /** The options have changed. The old solver stays until the next check, for its core. */
  private boolean outdated;

  /** An assertion in scope was rejected: unsat still holds, but sat might not. */
  private boolean incomplete;

  /** A command was rejected that might have added or removed any assertion. */
  private boolean lost;

  AssertionStack(SolverOptions options) {
    this.options = options;
    solver = new Solver(options);
  }

  /** The assertions in scope, and then the assumptions. */
  List<Term> problem(List<Named> assumptions) {
    List<Term> formulas = new ArrayList<>();
    for (Assertion assertion : assertions) {
      formulas.add(assertion.formula());
    }
    formulas.addAll(termsOf(assumptions));
    return formulas;
  }

  long levels() {
    return levels;
  }

  SolverOptions options() {
    return options;
  }

  void add(Term formula, @Nullable String name) {
    Assertion assertion = new Assertion(formula, name);
    assertions.add(assertion);
    hand(assertion);
  }

  void noteRejectedAssertion() {
    incomplete = true;
  }

  void noteLostTrack() {
    lost = true;
  }

  /** Whether an answer about the accepted assertions is also one about the script. */
  boolean supports(Answer answer) {
    return !lost && !(incomplete && answer == Answer.SAT);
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

  void clear() {
    assertions.clear();
    pushes.clear();
    levels = 0;
    incomplete = false;
    lost = false;
    rebuild();
  }

  void reconfigure(SolverOptions changed) {
    options = changed;
    outdated = true;
  }

  Result check(List<Named> assumptions, Budget budget) {
    if (!lost) {
      if (outdated) {
        rebuild();
      }
      Result result = solver.check(termsOf(assumptions), budget);
      if (supports(result.answer())) {
        return result;
      }
    }
    return Result.unknown(UnknownReason.INCOMPLETE, Map.of());
  }

  /** The named assertions and the assumptions that the last check needed for its unsat. */
  Set<Term> core(Budget budget) {
    return new HashSet<>(solver.unsatCore(budget));
  }

  List<Named> namedAssertions() {
    List<Named> named = new ArrayList<>();
    for (Assertion assertion : assertions) {
      if (assertion.name() != null) {
        named.add(new Named(assertion.name(), assertion.formula()));
      }
    }
    return named;
  }

  private void rebuild() {
    outdated = false;
    solver = new Solver(options);
    int added = 0;
    for (int i = 0; i <= pushes.size(); i++) {
      int end = i < pushes.size() ? pushes.get(i).assertions() : assertions.size();
      while (added < end) {
        hand(assertions.get(added++));
      }
      if (i < pushes.size()) {
        solver.push();
      }
    }
  }

  private void hand(Assertion assertion) {
    if (assertion.name() == null) {
      solver.add(assertion.formula());
    } else {
      solver.track(assertion.formula());
    }
  }

  private static List<Term> termsOf(List<Named> named) {
    List<Term> terms = new ArrayList<>(named.size());
    for (Named one : named) {
      terms.add(one.term());
    }
    return terms;
  }
}
