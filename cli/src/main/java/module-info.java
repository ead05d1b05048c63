/** The {@code tritwise} command. */
module org.tritwise.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires org.tritwise.bench;
  requires org.tritwise.portfolio;
  requires org.tritwise.workbench;

  opens org.tritwise.cli to
      info.picocli;
}
