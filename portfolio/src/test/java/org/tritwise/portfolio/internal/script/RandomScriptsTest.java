package org.tritwise.portfolio.internal.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tritwise.portfolio.internal.script.RandomScript.Assertion;
import org.tritwise.portfolio.internal.script.RandomScript.Check;

/** Z3 judges every answer, model and core, each time from scratch. */
class RandomScriptsTest {
  private static final int SCRIPTS = Integer.getInteger("tritwise.scripts", 30);
  private static final String QUERIES =
      "(get-value (a b c p q))(get-unsat-core)(get-unsat-assumptions)";
  private static final Pattern PAIR = Pattern.compile("\\(([a-z] [#\\w]+)\\)");
  private static final Pattern LITERAL = Pattern.compile("\\(not \\w+\\)|\\w+");

  private int models;
  private int smallerCores;

  @Test
  void aloneAgreesWithZ3() {
    judge(SCRIPTS, false);
  }

  @Test
  void inFrontOfAFallbackAgreesWithZ3() {
    judge(SCRIPTS / 2, true);
  }

  private void judge(int scripts, boolean fallback) {
    try (Context context = new Context()) {
      Solver oracle = context.mkSimpleSolver();
      for (int seed = 0; seed < scripts; seed++) {
        RandomScript script = new RandomScript(seed, fallback, QUERIES);
        String text = script.text.toString();
        List<String> replies = Relayed.run(text, fallback ? Relayed.z3() : null);
        assertEquals(4 * script.checks.size(), replies.size(), text + replies);
        Iterator<String> reply = replies.iterator();
        for (Check check : script.checks) {
          boolean sat = reply.next().equals("sat");
          List<String> ifSat = withModel(check, reply.next());
          List<String> ifUnsat = inCore(check, reply.next() + reply.next());
          StringBuilder claim = new StringBuilder(RandomScript.DECLARATIONS);
          (sat ? ifSat : ifUnsat).forEach(formula -> claim.append("(assert " + formula + ")"));
          oracle.push();
          oracle.add(context.parseSMTLIB2String(claim.toString(), null, null, null, null));
          assertEquals(sat ? Status.SATISFIABLE : Status.UNSATISFIABLE, oracle.check(), text);
          oracle.pop();
          int all = check.assertions().size() + check.assumptions().size();
          assertEquals(sat ? all + 5 : all, ifSat.size(), text);
          models += sat ? 1 : 0;
          smallerCores += !sat && ifUnsat.size() < all ? 1 : 0;
        }
      }
    }
    assertTrue(models > scripts && smallerCores > scripts / 2, models + " and " + smallerCores);
  }

  private static List<String> withModel(Check check, String values) {
    List<String> formulas = new ArrayList<>(check.assumptions());
    check.assertions().forEach(assertion -> formulas.add(assertion.formula()));
    PAIR.matcher(values).results().forEach(pair -> formulas.add("(= " + pair.group(1) + ")"));
    return formulas;
  }

  private static List<String> inCore(Check check, String core) {
    List<String> listed = LITERAL.matcher(core).results().map(match -> match.group()).toList();
    List<String> formulas = new ArrayList<>(check.assumptions());
    formulas.retainAll(listed);
    for (Assertion assertion : check.assertions()) {
      if (assertion.name().isEmpty() || listed.contains(assertion.name())) {
        formulas.add(assertion.formula());
      }
    }
    return formulas;
  }
}
