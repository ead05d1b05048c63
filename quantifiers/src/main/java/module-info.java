/** Quantified formulas: invertibility conditions, instantiation and elimination. */
module org.tritwise.quantifiers {
  requires static org.jspecify;
  requires transitive org.tritwise.core;

  exports org.tritwise.quantifiers;
  exports org.tritwise.quantifiers.internal.conditions to
      org.tritwise.workbench;
  exports org.tritwise.quantifiers.internal.search to
      org.tritwise.portfolio;
}
