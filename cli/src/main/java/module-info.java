/** The {@code tritwise} command. */
module org.tritwise.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires org.tritwise.bench;
  requires org.tritwise.portfolio;

  opens org.tritwise.cli to
      info.picocli;
}
