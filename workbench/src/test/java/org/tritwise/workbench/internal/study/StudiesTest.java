package org.tritwise.workbench.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.rewrite.Rule;
import org.tritwise.portfolio.Solver;
import org.tritwise.quantifiers.internal.conditions.Conditions;
import org.tritwise.workbench.Prover;
import org.tritwise.workbench.internal.study.ConditionStudy.Literal;

class StudiesTest {
  @Test
  void provesConditionsOfEachKind() {
    Study study = ConditionStudy.of(new Prover());
    assertEquals(160, study.problems().size());
    List<String> names =
        List.of(
            "(= (bvand x s) t)",
            "(= (bvlshr s x) t)",
            "(bvugt (bvshl x s) t)",
            "(bvsgt (bvudiv s x) t)");
    List<String> statuses =
        study.problems().stream()
            .filter(problem -> names.contains(problem.name()))
            .map(problem -> problem.attempt().apply(Budget.unlimited()).status())
            .toList();
    assertEquals(List.of("proved", "proved", "proved", "proved"), statuses);
  }

  @Test
  void quantifiedConditionsMeanWhatTheListedOnesDo() {
    for (Literal literal : Literal.all()) {
      for (int width = 2;
          width <= 4 && Conditions.listsDistances(literal.operation(), literal.relation());
          width++) {
        Terms terms = new Terms();
        Term differ =
            terms.xor(literal.condition(terms, width), literal.generalCondition(terms, width));
        Solver solver = new Solver();
        solver.add(differ);
        assertEquals(Answer.UNSAT, solver.check().answer(), literal::toString);
      }
    }
  }

  @Test
  void collectsFormsOfTheRulesThatHaveOneWidth() {
    Map<Rule, List<RuleForm>> forms = Firings.collect();
    assertTrue(
        forms.keySet().containsAll(List.of(Rule.AND_IS_XOR, Rule.UDIV_TWICE, Rule.EQ_POLYNOMIAL)));
    assertTrue(forms.keySet().stream().noneMatch(rule -> rule.name().startsWith("EXTRACT")));
    Study.Problem problem = RuleStudy.of(forms, new Prover()).problems().get(0);
    assertEquals("proved", problem.attempt().apply(Budget.unlimited()).status());
  }
}
