package org.tritwise.workbench.internal.ufnia;

import java.util.Locale;

/** How much the translation says about its uninterpreted functions, in the order of trial. */
public enum Mode {
  COMB,
  PARTIAL,
  FULL,
  QF;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
