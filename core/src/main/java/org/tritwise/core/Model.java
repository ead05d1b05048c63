package org.tritwise.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An immutable assignment of values to variables. A variable it does not list is zero or false. */
public final class Model {
  private final Map<Term, BitVector> values;

  private Model(Map<Term, BitVector> values) {
    this.values = values;
  }

  /**
   * A model with the given values; a Boolean variable takes a one-bit value.
   *
   * @throws IllegalArgumentException if a key is not a variable of its value's width
   */
  public static Model of(Map<Term, BitVector> values) {
    for (Map.Entry<Term, BitVector> entry : values.entrySet()) {
      Term variable = entry.getKey();
      if (variable.op() != Op.VARIABLE || variable.sort().width() != entry.getValue().width()) {
        throw new IllegalArgumentException(
            "the key of " + entry.getValue() + " is not a variable of its width");
      }
    }
    return new Model(new LinkedHashMap<>(values));
  }

  /** The variables that this model lists. */
  public Set<Term> variables() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /**
   * The value of a term; true and false are the one-bit values 1 and 0.
   *
   * @throws IllegalArgumentException if the term has a quantifier, which only a solver can decide
   */
  public BitVector valueOf(Term term) {
    return new Evaluator(values, null).valueOf(term);
  }

  /** {@link #valueOf} for each term, in order. Subterms they share are evaluated once. */
  public List<BitVector> valuesOf(List<Term> terms) {
    return valuesOf(terms, new Evaluator(values, null));
  }

  /** Like {@link #valuesOf(List)}, but empty if the budget is cancelled or times out first. */
  public Optional<List<BitVector>> valuesOf(List<Term> terms, Budget budget) {
    try {
      return Optional.of(valuesOf(terms, new Evaluator(values, budget)));
    } catch (Evaluator.Stopped stopped) {
      return Optional.empty();
    }
  }

  private static List<BitVector> valuesOf(List<Term> terms, Evaluator evaluator) {
    List<BitVector> results = new ArrayList<>(terms.size());
    for (Term term : terms) {
      results.add(evaluator.valueOf(term));
    }
    return results;
  }

  /**
   * Whether a formula is true.
   *
   * @throws IllegalArgumentException if the term is not Boolean, or has a quantifier
   */
  public boolean satisfies(Term formula) {
    return satisfiesAll(List.of(formula));
  }

  /**
   * Whether all the formulas are true. Subterms they share are evaluated once.
   *
   * @throws IllegalArgumentException if a term is not Boolean, or has a quantifier
   */
  public boolean satisfiesAll(List<Term> formulas) {
    return allTrue(formulas, new Evaluator(values, null));
  }

  /** Like {@link #satisfiesAll(List)}, but empty if the budget is cancelled or times out first. */
  public Optional<Boolean> satisfiesAll(List<Term> formulas, Budget budget) {
    try {
      return Optional.of(allTrue(formulas, new Evaluator(values, budget)));
    } catch (Evaluator.Stopped stopped) {
      return Optional.empty();
    }
  }

  private static boolean allTrue(List<Term> formulas, Evaluator evaluator) {
    boolean all = true;
    for (Term formula : formulas) {
      if (!formula.sort().isBool()) {
        throw new IllegalArgumentException("a formula must be Bool, but is " + formula.sort());
      }
      all &= evaluator.valueOf(formula).bit(0);
    }
    return all;
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
