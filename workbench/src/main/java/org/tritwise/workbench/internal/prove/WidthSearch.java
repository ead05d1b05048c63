package org.tritwise.workbench.internal.prove;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.util.Names;
import org.tritwise.portfolio.Solver;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Instance;
import org.tritwise.workbench.internal.prove.Outcome.Counterexample;

/** Looks for a counterexample with the solver, one width at a time. */
final class WidthSearch {
  private static final int MAX_CHOICES = 1024;

  private final Conjecture conjecture;

  private final Meter meter;
  private final SortedSet<Integer> checked = new TreeSet<>();
  private @Nullable Counterexample counterexample;

  WidthSearch(Conjecture conjecture, Meter meter) {
    this.conjecture = conjecture;

    this.meter = meter;
  }

  boolean hasFound() {
    return counterexample != null;
  }

  Outcome outcome(@Nullable String method) {
    return new Outcome(conjecture.leastWidth(), method, counterexample, checked);
  }

  /** Whether the claim holds at every width up to this one. Stops at the first that is in doubt. */
  boolean holdsUpTo(int last, long conflicts) {
    for (int width = conjecture.leastWidth(); width <= last; width++) {
      if (!holdsAt(width, conflicts)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the claim holds wherever the greatest parameter has this value. */
  boolean holdsAt(int width, long conflicts) {
    if (checked.contains(width) || width < conjecture.leastWidth()) {
      return true;
    }
    List<String> parameters = conjecture.parameters(meter);
    int range = width - conjecture.leastWidth() + 1;
    double choices = Math.pow(range, parameters.size());
    if (hasFound() || (parameters.size() > 1 && choices > MAX_CHOICES)) {
      return false;
    }
    for (int choice = 0; choice < choices; choice++) {
      Map<String, Integer> widths = new LinkedHashMap<>();
      int digits = choice;
      for (String parameter : parameters) {
        widths.put(parameter, conjecture.leastWidth() + digits % range);
        digits /= range;
      }
      if (widths.containsValue(width) && !holdsAt(widths, conflicts)) {
        return false;
      }
    }
    checked.add(width);
    return true;
  }

  private boolean holdsAt(Map<String, Integer> widths, long conflicts) {
    if (!areSorts(widths)) {
      return false;
    }
    Instance instance = new Instance(widths, meter);
    Solver solver = Checks.solver();
    solver.add(instance.of(conjecture.negation()));
    Result result = solver.check(Checks.budget(conflicts, meter));
    if (result.isSat()) {
      counterexample = describe(widths, instance, result.model());
    }
    return result.answer() == Answer.UNSAT;
  }

  /** Whether every word is narrow enough for the solver: concatenations multiply a parameter. */
  private boolean areSorts(Map<String, Integer> widths) {
    return conjecture.negation().subterms(meter).stream()
        .allMatch(expr -> expr.width().valueAt(widths) <= Sort.MAX_WIDTH);
  }

  private Counterexample describe(Map<String, Integer> widths, Instance instance, Model model) {
    Map<String, BitVector> values = new LinkedHashMap<>();
    StringBuilder definitions = new StringBuilder();
    for (Expr variable : conjecture.negation().freeVariables(meter)) {
      Term term = instance.of(variable);
      BitVector value = model.valueOf(term);
      values.put(term.name(), value);
      Object text = variable.isFormula() ? instance.terms().bool(value.bit(0)) : value;
      definitions.append(
          "(define-fun %s () %s %s)\n".formatted(Names.symbol(term.name()), term.sort(), text));
    }
    return new Counterexample(widths, values, definitions.toString());
  }
}
