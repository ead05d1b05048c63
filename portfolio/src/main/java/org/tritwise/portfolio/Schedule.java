package org.tritwise.portfolio;

import java.util.Locale;

/** How the portfolio divides its work between local search and bit-blasting. */
public enum Schedule {
  /**
   * The default: both take turns of growing length and share what they learn. With several threads,
   * one bit-blasts while the others search.
   */
  ALTERNATING,
  /**
   * One local search of 10,000 propagations and 2,000,000 updates, then bit-blasting, on one
   * thread.
   */
  PAPER;

  /** The name that {@code --schedule} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
