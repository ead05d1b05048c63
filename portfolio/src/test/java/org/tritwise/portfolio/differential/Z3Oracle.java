package org.tritwise.portfolio.differential;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Tactic;
import org.tritwise.core.Answer;

/** Z3's answer to a formula, under a step limit so that every run gives the same one. */
final class Z3Oracle implements AutoCloseable {
  private static final int RESOURCE_LIMIT = 500_000;

  /** A context keeps every term that the collector has not yet found dead. */
  private static final int ANSWERS_PER_CONTEXT = 500;

  private Context context = new Context();
  private long answers;

  Answer answer(String script) {
    if (++answers % ANSWERS_PER_CONTEXT == 0) {
      context.close();
      context = new Context();
    }
    Solver solver = context.mkSolver(tactic());
    Params limit = context.mkParams();
    limit.add("rlimit", RESOURCE_LIMIT);
    solver.setParameters(limit);
    solver.add(context.parseSMTLIB2String(script, null, null, null, null));
    Answer answer =
        switch (solver.check()) {
          case SATISFIABLE -> Answer.SAT;
          case UNSATISFIABLE -> Answer.UNSAT;
          case UNKNOWN -> Answer.UNKNOWN;
        };
    // Frees the native solver now; the collector cannot see how large it is.
    solver.reset();
    return answer;
  }

  /** Twice as fast on these formulas as Z3's default. */
  private Tactic tactic() {
    return context.andThen(
        context.mkTactic("simplify"),
        context.mkTactic("propagate-values"),
        context.mkTactic("solve-eqs"),
        context.mkTactic("smt"));
  }

  @Override
  public void close() {
    context.close();
  }
}
