package org.tritwise.workbench.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.rewrite.Rule;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.Proof;
import org.tritwise.workbench.Prover;
import org.tritwise.workbench.internal.study.Study.Finding;
import org.tritwise.workbench.internal.study.Study.Problem;

/** Proves the rewriter's rules of one width. A rule counts only if all its collected forms do. */
public final class RuleStudy {
  private RuleStudy() {}

  public static Study of(Prover prover) {
    return of(Firings.collect(), prover);
  }

  static Study of(Map<Rule, List<RuleForm>> forms, Prover prover) {
    List<Problem> problems = new ArrayList<>();
    forms.forEach(
        (rule, own) ->
            problems.add(new Problem(rule.name(), budget -> prove(own, prover, budget))));
    List<Rule> others =
        Arrays.stream(Rule.values()).filter(rule -> !forms.containsKey(rule)).toList();
    return new Study(
        problems,
        List.of(
            "forms: " + forms.values().stream().mapToInt(List::size).sum(),
            "rules without a form of one width: " + others.size() + " " + others));
  }

  private static Finding prove(List<RuleForm> forms, Prover prover, Budget budget) {
    int raised = 0;
    for (RuleForm form : forms) {
      Claim claim = Claim.of(form.equation());
      Proof proof = prover.prove(claim, budget);
      if (proof.status() == Proof.Status.REFUTED) {
        proof = prover.prove(claim.withMinWidth(form.fittingWidth()), budget);
        raised++;
      }
      if (proof.status() != Proof.Status.PROVED) {
        return new Finding(proof.status().toString(), "in the form " + form);
      }
    }
    return new Finding(
        "proved",
        "in "
            + forms.size()
            + " forms"
            + (raised == 0 ? "" : ", " + raised + " of them only where their constants fit"));
  }
}
