/** The machinery behind {@code tritwise batch} and {@code tritwise report}. */
module org.tritwise.bench {
  requires static org.jspecify;
  requires it.unimi.dsi.fastutil.core;
  requires java.management;
  requires org.apache.commons.csv;
  requires org.tritwise.portfolio;

  exports org.tritwise.bench.internal.report to
      org.tritwise.cli;
  exports org.tritwise.bench.internal.results to
      org.tritwise.cli;
  exports org.tritwise.bench.internal.run to
      org.tritwise.cli;
  exports org.tritwise.bench.internal.worker to
      org.tritwise.cli;
}
