/** Proofs for all widths, and synthesis of conditions and rewrite rules. */
module org.tritwise.workbench {
  requires static org.jspecify;
  requires transitive org.tritwise.portfolio;
}
