/** Propagation-based local search for bit-vector formulas. */
module org.tritwise.ls {
  requires static org.jspecify;
  requires transitive org.tritwise.core;
  requires org.tritwise.ternary;

  exports org.tritwise.ls;
  exports org.tritwise.ls.internal.search to
      org.tritwise.portfolio;
}
