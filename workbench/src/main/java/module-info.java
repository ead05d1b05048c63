/** Proofs for all widths, and synthesis of conditions and rewrite rules. */
module org.tritwise.workbench {
  requires static org.jspecify;
  requires transitive org.tritwise.portfolio;

  exports org.tritwise.workbench;
  exports org.tritwise.workbench.internal.study to
      org.tritwise.cli;
  exports org.tritwise.workbench.internal.synth to
      org.tritwise.cli;
}
