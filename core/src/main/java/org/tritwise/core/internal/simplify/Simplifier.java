package org.tritwise.core.internal.simplify;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Turns assertions into a smaller formula that has a model exactly when they do. */
public final class Simplifier {
  /** Each round is linear in the formula, and a fixed number of them keeps the whole so. */
  private static final int MAX_ROUNDS = 16;

  /**
   * A round walks the whole formula, so it must remove one variable or node for this many. If any
   * gain would do, a larger formula would take more rounds.
   */
  private static final int NODES_PER_GAIN = 1 << 17;

  private final Rewriter r;
  private final Meter meter;
  private final Eliminations eliminations;
  private @Nullable Assignment start;

  public Simplifier(Rewriter rewriter, Meter meter) {
    this(rewriter, meter, new Eliminations());
  }

  Simplifier(Rewriter rewriter, Meter meter, Eliminations eliminations) {
    this.eliminations = eliminations;
    this.r = rewriter;
    this.meter = meter;
  }

  /** The result has no roots if it is true, and one constant root if it is false. */
  public Formula simplify(List<Node> assertions) {
    Formula formula = Conjuncts.of(r, assertions);
    for (int round = 0; round < MAX_ROUNDS && !formula.isConstant(); round++) {
      int eliminated = eliminations.size();
      int negligible = r.table().size() / NODES_PER_GAIN;
      Formula before = formula;
      formula = round(before, eliminated + negligible);
      if (eliminations.size() <= eliminated + negligible
          && formula.nodes().size() >= before.nodes().size() - negligible) {
        break;
      }
    }
    return formula;
  }

  /** Only substitutes definitions, of variables that are not frozen, and so keeps every model. */
  Formula solveEquations(List<Node> assertions, BitSet frozen) {
    Formula formula = Conjuncts.of(r, assertions);
    for (int round = 0; round < MAX_ROUNDS && !formula.isConstant(); round++) {
      int eliminated = eliminations.size();
      Definitions definitions = Equations.solve(r, formula, frozen);
      if (!definitions.isEmpty()) {
        formula = Substitution.applyDefinitions(r, meter, eliminations, definitions, formula);
      }
      if (eliminations.size() == eliminated) {
        break;
      }
    }
    return formula;
  }

  /** Tries the passes from the most to the least rewarding, until the eliminations pass a mark. */
  private Formula round(Formula given, int mark) {
    Formula formula = substitute(Equations.solve(r, given, new BitSet()), given);
    if (eliminations.size() <= mark) {
      formula = Branches.split(r, formula);
      Definitions cases = CaseSplits.solve(r, meter, formula);
      formula = cases.isEmpty() ? formula : substitute(cases, formula);
    }
    if (eliminations.size() <= mark) {
      formula = Slicing.apply(r, eliminations, formula);
    }
    int eliminated = eliminations.size();
    if (eliminated <= mark) {
      formula = UnconstrainedTerms.apply(r, eliminations, formula);
      if (eliminations.size() > eliminated) {
        formula = substitute(new Definitions(), formula);
      }
    }
    return formula;
  }

  private Formula substitute(Definitions definitions, Formula formula) {
    return Substitution.apply(r, meter, eliminations, definitions, formula);
  }

  /**
   * Extends values of the assertions' variables to those that simplification introduced. A restored
   * model keeps them where it has the choice.
   */
  public void startAt(Assignment values) {
    start = values;
    eliminations.extend(values, meter);
  }

  /** Extends a model of the simplified formula to one of the assertions. */
  public void restore(Assignment assignment) {
    eliminations.restore(assignment, start, meter);
  }
}
