/** The {@code tritwise} command. */
module org.tritwise.cli {
  requires static org.jspecify;
  requires org.tritwise.portfolio;
}
