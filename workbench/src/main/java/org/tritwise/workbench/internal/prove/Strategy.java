package org.tritwise.workbench.internal.prove;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.automaton.Abstraction;
import org.tritwise.workbench.internal.automaton.Decider;
import org.tritwise.workbench.internal.automaton.Fragment;
import org.tritwise.workbench.internal.automaton.TooLarge;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expansion;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.ufnia.OutsideSolver;
import org.tritwise.workbench.internal.ufnia.Translation;

/**
 * The order of the attempts on a conjecture. Our own proofs have two parts: automata cover the
 * widths from some small one on, and the solver covers those below it. Only the solver refutes.
 */
public final class Strategy {
  private static final int SMALL_WIDTHS = 8;
  private static final int MODERATE_WIDTH = 16;
  private static final int LARGER_WIDTHS = 64;
  private static final int MAX_GUESSED_WIDTH = 512;
  private static final long CONFLICTS_WHEN_NEEDED = 1_000_000;
  private static final long CONFLICTS_WHEN_LIKELY = 5_000;
  private static final long CONFLICTS_WHEN_UNLIKELY = 1_000;

  private final Conjecture conjecture;
  private final Algebra f;
  private final Meter meter;
  private final WidthSearch search;

  private Strategy(Conjecture conjecture, Meter meter) {
    this.conjecture = conjecture;
    this.f = new Algebra(conjecture.exprs(), meter);
    this.meter = meter;
    this.search = new WidthSearch(conjecture, meter);
  }

  /** Tries our own procedures, and then the outside solver if there is one. */
  public static Outcome run(Conjecture conjecture, @Nullable OutsideSolver outside, Budget budget) {
    Strategy strategy = new Strategy(conjecture, new Meter(budget));
    try {
      return strategy.search.outcome(strategy.prove(outside));
    } catch (BudgetSpent | OutOfMemoryError e) {
      return strategy.search.outcome(null);
    }
  }

  /** The conjecture over the integers. */
  public static Translation translation(Conjecture conjecture, Meter meter) {
    Expr expanded =
        Expansion.of(conjecture.negation(), new Algebra(conjecture.exprs(), meter), meter);
    return new Translation(expanded, conjecture.parameters(meter), conjecture.leastWidth(), meter);
  }

  private @Nullable String prove(@Nullable OutsideSolver outside) {
    String method = conjecture.leastWidth() > MODERATE_WIDTH ? proveFromModerateWidth() : null;
    if (method == null) {
      method = proveAlone();
    }
    if (method == null && outside != null && !search.hasFound()) {
      method = outside.prove(translation(conjecture, meter), meter);
    }
    if (method == null) {
      search.holdsUpTo(Math.max(LARGER_WIDTHS, conjecture.leastWidth()), CONFLICTS_WHEN_UNLIKELY);
    }
    return method;
  }

  /** A claim about wide words mostly holds for narrower ones too, whose circuits cost far less. */
  private @Nullable String proveFromModerateWidth() {
    return new Strategy(conjecture.from(MODERATE_WIDTH), meter).proveAlone();
  }

  private @Nullable String proveAlone() {
    Embedding embedding = new Embedding(f, conjecture, meter);
    Expr formula = embedding.formula();
    int least = embedding.keepsWidth() ? conjecture.leastWidth() : 1;
    Fragment fragment = Fragment.around(formula, Math.max(least, Lemma.LEAST_WIDTH), meter);
    boolean holdsBelow = search.holdsUpTo(fragment.leastWidth() - 1, CONFLICTS_WHEN_NEEDED);
    if (search.hasFound() || (embedding.keepsWidth() && !holdsBelow)) {
      return null;
    }
    Abstraction abstraction = new Abstraction(f, fragment, meter);
    int suspect = leastSuspectWidth(abstraction, formula);
    if (suspect == 0) {
      return "an automaton";
    }
    search.holdsAt(fragment.leastWidth(), CONFLICTS_WHEN_LIKELY);
    if (suspect > 0 && embedding.keepsWidth()) {
      search.holdsAt(suspect, CONFLICTS_WHEN_LIKELY);
    }
    return !search.hasFound() && refutesWithLemmas(abstraction, formula)
        ? "an automaton with lemmas"
        : null;
  }

  private void searchLikelyWidths(Expr normalised) {
    search.holdsUpTo(SMALL_WIDTHS, CONFLICTS_WHEN_LIKELY);
    search.holdsAt(conjecture.writtenWidth(), CONFLICTS_WHEN_UNLIKELY);
    search.holdsAt(widthAboveConstants(normalised), CONFLICTS_WHEN_UNLIKELY);
  }

  /** Where no constant wraps any more, a claim that leans on their wrapping fails. */
  private int widthAboveConstants(Expr formula) {
    int bits =
        formula.subterms(meter).stream()
            .filter(Expr::isInteger)
            .mapToInt(constant -> constant.integer().bitLength())
            .max()
            .orElse(0);
    return Math.min(bits + 1, MAX_GUESSED_WIDTH);
  }

  /** The least width at which the abstraction has a model: 0 for none, and -1 if that is open. */
  private int leastSuspectWidth(Abstraction abstraction, Expr formula) {
    if (!abstraction.appliesTo(formula)) {
      return -1;
    }
    try {
      return new Decider(meter)
          .leastWidthWithModel(
              List.of(abstraction.of(formula)), abstraction.fragment().leastWidth());
    } catch (TooLarge e) {
      return -1;
    }
  }

  /**
   * A round costs much more than the one before it. So the alternatives take turns, and the search
   * for a counterexample goes on after the first.
   */
  private boolean refutesWithLemmas(Abstraction abstraction, Expr formula) {
    Refinement refinement = new Refinement(f, abstraction, lemmas(), meter);
    List<Refinement.Attempt> attempts = new ArrayList<>();
    for (Expr ground : new Grounding(f, formula, meter).alternatives()) {
      attempts.add(refinement.new Attempt(ground));
    }
    for (int round = 0; !attempts.isEmpty() && !search.hasFound(); round++) {
      if (attempts.stream().anyMatch(Refinement.Attempt::refutes)) {
        return true;
      }
      attempts.removeIf(Refinement.Attempt::isExhausted);
      if (round == 0) {
        searchLikelyWidths(abstraction.normalised(formula));
      }
    }
    return false;
  }

  private List<Lemma> lemmas() {
    return Lemma.readAll(f.exprs()).stream()
        .map(lemma -> new Lemma(lemma.patterns(), Expansion.of(lemma.fact(), f, meter)))
        .toList();
  }
}
