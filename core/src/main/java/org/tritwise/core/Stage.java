package org.tritwise.core;

import java.util.Locale;

/** A part of the solver that can decide a formula. Later releases may add stages. */
public enum Stage {
  /** Rewriting and preprocessing, which every engine starts with. */
  SIMPLIFIER,
  /** The local search. */
  LOCAL_SEARCH,
  /** Bit-blasting and the SAT solver. */
  BIT_BLASTING,
  /** Instantiation of quantifiers, which calls the other stages. */
  INSTANTIATION;

  /** The name in lower case, with hyphens. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
