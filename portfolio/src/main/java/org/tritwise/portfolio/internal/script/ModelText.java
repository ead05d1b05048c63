package org.tritwise.portfolio.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.util.Names;

/** The ways in which a model is written out. */
final class ModelText {
  private ModelText() {}

  static String definitions(Model model, List<Named> variables) {
    StringBuilder text = new StringBuilder("(\n");
    for (Named variable : variables) {
      Term term = variable.term();
      text.append("  (define-fun ").append(Names.symbol(variable.name())).append(" () ");
      text.append(term.sort()).append(' ').append(spelled(model.valueOf(term), term)).append(")\n");
    }
    return text.append(')').toString();
  }

  /** Commands that hold each variable to its value. */
  static String assertions(Model model, List<Named> variables) {
    StringJoiner commands = new StringJoiner("\n");
    for (Named variable : variables) {
      String value = spelled(model.valueOf(variable.term()), variable.term());
      commands.add("(assert (= " + Names.symbol(variable.name()) + " " + value + "))");
    }
    return commands.toString();
  }

  /** A list of each name, as it is, with the value of its term. */
  static String pairs(Model model, List<Named> asked, Budget budget) {
    List<Term> terms = new ArrayList<>();
    for (Named one : asked) {
      terms.add(one.term());
    }
    List<BitVector> values = model.valuesOf(terms, budget).orElse(null);
    if (values == null) {
      throw BudgetSpent.of(budget);
    }
    StringJoiner pairs = new StringJoiner(" ", "(", ")");
    for (int i = 0; i < asked.size(); i++) {
      pairs.add("(" + asked.get(i).name() + " " + spelled(values.get(i), terms.get(i)) + ")");
    }
    return pairs.toString();
  }

  private static String spelled(BitVector value, Term term) {
    return term.sort().isBool() ? String.valueOf(value.bit(0)) : value.toString();
  }
}
