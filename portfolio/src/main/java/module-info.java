/** The complete solver: local search and bit-blasting under one schedule, and SMT-LIB scripts. */
module org.tritwise.portfolio {
  requires static org.jspecify;
  requires transitive org.tritwise.core;
  requires transitive org.tritwise.ls;
  requires transitive org.tritwise.quantifiers;
  requires transitive org.tritwise.ternary;
  requires org.tritwise.bitblast;

  exports org.tritwise.portfolio;
  exports org.tritwise.portfolio.smtlib;
  exports org.tritwise.portfolio.internal.fallback to
      org.tritwise.cli;
  exports org.tritwise.portfolio.internal.script to
      org.tritwise.bench,
      org.tritwise.cli,
      org.tritwise.workbench;
}
