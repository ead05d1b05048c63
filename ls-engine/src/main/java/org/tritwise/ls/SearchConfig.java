package org.tritwise.ls;

/**
 * Variants of the local search. All but the default are those of Niemetz and Preiner, "Ternary
 * Propagation-Based Local Search for more Bit-Precise Reasoning", FMCAD 2020.
 */
public enum SearchConfig {
  /** The default, and the strongest. How it searches may change between releases. */
  TUNED("tuned"),
  /** No constant bits; xor, arithmetic shift, sign extension and signed comparison are expanded. */
  BASE("base"),
  /** {@link #BASE} with constant bits. */
  PROP_C("prop-c"),
  /** {@link #PROP_C} with native xor, arithmetic shift and sign extension. */
  PROP_C_PLUS("prop-c+"),
  /** {@link #PROP_C_PLUS} with native signed comparison, and bounds for inequalities. */
  PROP_CB_PLUS("prop-cb+");

  private final String spelling;

  SearchConfig(String spelling) {
    this.spelling = spelling;
  }

  /** The name that {@code --ls-config} takes. */
  @Override
  public String toString() {
    return spelling;
  }
}
