package org.tritwise.workbench.internal.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.workbench.internal.expr.Snippets;

class RuleFinderTest {
  private static final String EVERYTHING =
      "s t 0 1 ones min bvnot bvneg bvand bvor bvxor bvadd bvsub bvmul bvudiv bvurem bvsdiv bvsrem"
          + " bvshl bvlshr bvashr = bvult bvslt";

  private final List<String> lines = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void theRewriterIdentifiesNoDifferentTerms(int width) {
    RuleFinder.Totals totals =
        RuleFinder.run(Grammar.parse(EVERYTHING), width, 5, Budget.unlimited(), lines::add);
    assertEquals(List.of(), lines.stream().filter(line -> line.startsWith("wrong")).toList());
    assertTrue(totals.isComplete() && totals.terms() > 1000, totals::toString);
  }

  @Test
  void reportsAWrongPairWithItsWitness() {
    RuleFinder finder =
        new RuleFinder(
            Grammar.parse("s t bvor bvadd"),
            4,
            term -> term.toString().replace("bvor", "bvadd"),
            Budget.unlimited(),
            lines::add);
    assertTrue(finder.upTo(3).wrong() > 0);
    assertTrue(
        lines.contains("wrong (= (bvadd s t) (bvor s t)) fails for s = 1, t = 1 at width 4"),
        lines::toString);
  }

  @Test
  void listsOnlyRulesThatTheRewriterLacks() {
    assertEquals(
        0,
        RuleFinder.run(Grammar.parse("s 0 bvand bvadd"), 4, 3, Budget.unlimited(), lines::add)
            .missing());
    RuleFinder.run(Grammar.parse("s t bvand bvor bvadd"), 4, 7, Budget.unlimited(), lines::add);
    assertTrue(
        lines.contains("missing (= (bvadd (bvand s t) (bvor s t)) (bvadd s t))"), lines::toString);
  }

  @Test
  void queriesHaveAsFewSolutionsAsTheySay() {
    List<String> scripts = QueryFinder.run(Grammar.parse("general"), 4, 4, 10, Budget.unlimited());
    assertEquals(10, scripts.size());
    for (String script : scripts) {
      Terms terms = new Terms();
      Term query =
          Snippets.formula(
              script.replaceAll("(?s).*\\(assert (.*)\\)\n\\(check-sat.*", "$1"),
              "query",
              4,
              terms);
      int solutions = 0;
      for (int pair = 0; pair < 256; pair++) {
        Model model =
            Model.of(
                Map.of(
                    terms.variable("s", 4),
                    BitVector.of(pair, 4),
                    terms.variable("t", 4),
                    BitVector.of(pair >> 4, 4)));
        solutions += model.satisfies(query) ? 1 : 0;
      }
      assertTrue(
          solutions >= 1
              && solutions <= 4
              && script.startsWith("; solutions: " + solutions + " of 256"),
          script);
    }
  }
}
