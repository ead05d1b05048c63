/** Values, terms, budgets and results: the vocabulary that every Tritwise engine shares. */
module org.tritwise.core {
  requires static org.jspecify;

  exports org.tritwise.core;
  exports org.tritwise.core.internal.check to
      org.tritwise.ls,
      org.tritwise.portfolio;
  exports org.tritwise.core.internal.engine to
      org.tritwise.ternary,
      org.tritwise.ls,
      org.tritwise.bitblast,
      org.tritwise.portfolio;
  exports org.tritwise.core.internal.node to
      org.tritwise.ternary,
      org.tritwise.ls,
      org.tritwise.bitblast,
      org.tritwise.portfolio;
  exports org.tritwise.core.internal.smtlib to
      org.tritwise.portfolio;
  exports org.tritwise.core.internal.util to
      org.tritwise.portfolio;
  exports org.tritwise.core.internal.words to
      org.tritwise.ternary,
      org.tritwise.ls;
}
