package org.tritwise.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The value of any term; true and false are the one-bit values 1 and 0. */
  public BitVector valueOf(Term term) {
    return new Evaluator(values).valueOf(term);
  }

  /**
   * Whether a formula is true.
   *
   * @throws IllegalArgumentException if the term is not Boolean
   */
  public boolean satisfies(Term formula) {
    return satisfiesAll(List.of(formula));
  }

  /**
   * Whether all the formulas are true. Subterms they share are evaluated once.
   *
   * @throws IllegalArgumentException if a term is not Boolean
   */
  public boolean satisfiesAll(List<Term> formulas) {
    Evaluator evaluator = new Evaluator(values);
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
