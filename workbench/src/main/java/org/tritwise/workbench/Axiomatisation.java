package org.tritwise.workbench;

import java.util.Locale;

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

  /** The name that {@code --mode} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
