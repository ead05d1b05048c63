package org.tritwise.workbench.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.Budget;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.workbench.internal.study.ConditionStudy.Literal;
import org.tritwise.workbench.internal.study.Study.Finding;
import org.tritwise.workbench.internal.study.Study.Problem;
import org.tritwise.workbench.internal.synth.Goal;
import org.tritwise.workbench.internal.synth.Grammar;
import org.tritwise.workbench.internal.synth.Synthesiser;

/** The 140 problems of Niemetz et al.: each operator with two operands under each relation. */
public final class SynthesisStudy {
  private SynthesisStudy() {}

  public static Study of(Goal goal, List<Grammar> grammars) {
    List<Problem> problems = new ArrayList<>();
    for (Literal literal : Literal.all()) {
      if (literal.operation() != Operation.NEG_X && literal.operation() != Operation.NOT_X) {
        problems.add(
            new Problem(literal.toString(), budget -> solve(literal, goal, grammars, budget)));
      }
    }
    return new Study(problems, List.of());
  }

  private static Finding solve(Literal literal, Goal goal, List<Grammar> grammars, Budget budget) {
    return new Synthesiser(literal.toString(), goal)
        .solve(grammars, budget)
        .map(
            solution ->
                new Finding(
                    "solved",
                    "in the "
                        + solution.grammar().name()
                        + " grammar, "
                        + solution.grounds()
                        + ": "
                        + solution.text()))
        .orElse(new Finding("unsolved", ""));
  }
}
