/** Values, terms, budgets and results: the vocabulary that every Tritwise engine shares. */
module org.tritwise.core {
  requires static org.jspecify;

  exports org.tritwise.core;
  exports org.tritwise.core.internal.check to
      org.tritwise.ls,
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.engine to
      org.tritwise.ternary,
      org.tritwise.ls,
      org.tritwise.bitblast,
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.node to
      org.tritwise.ternary,
      org.tritwise.ls,
      org.tritwise.bitblast,
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.rewrite to
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.simplify to
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.smtlib to
      org.tritwise.bench,
      org.tritwise.cli,
      org.tritwise.z3,
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.util to
      org.tritwise.bench,
      org.tritwise.quantifiers,
      org.tritwise.portfolio,
      org.tritwise.workbench;
  exports org.tritwise.core.internal.words to
      org.tritwise.ternary,
      org.tritwise.ls;
}
