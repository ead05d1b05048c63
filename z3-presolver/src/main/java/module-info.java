/** The pre-solver stage in front of Z3's Java API. */
module org.tritwise.z3 {
  requires static org.jspecify;
  requires org.tritwise.portfolio;
  requires transitive tools.aqua.turnkey.z3;

  exports org.tritwise.z3;
}
