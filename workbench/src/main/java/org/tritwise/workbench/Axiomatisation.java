package org.tritwise.workbench;

import java.util.Locale;
import org.tritwise.workbench.internal.ufnia.AxiomSet;

/** What the translation to integers says about powers of two and the bitwise operators. */
public enum Axiomatisation {
  /** Both the definitions and the properties. */
  COMB,
  /** Some properties, such as monotonicity and ranges. */
  PARTIAL,
  /** Recursive definitions. */
  FULL,
  /** Only the first four powers, without quantifiers. */
  QF;

  AxiomSet axioms() {
    return new AxiomSet(
        toString(),
        /* hasDefinitions= */ this == COMB || this == FULL,
        /* hasProperties= */ this == COMB || this == PARTIAL);
  }

  /** The name that {@code --mode} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
