/** Bit-blasting: circuits, CNF and the SAT solver. */
module org.tritwise.bitblast {
  requires static org.jspecify;
  requires transitive org.tritwise.core;

  exports org.tritwise.bitblast.internal to
      org.tritwise.portfolio;
}
