package org.tritwise.peers;

import java.nio.file.Path;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Options;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Parser;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager;
import org.tritwise.bench.internal.worker.Driver;
import org.tritwise.bench.internal.worker.Request;

/** Bitwuzla's parser runs the script and prints the answers straight to standard output. */
final class BitwuzlaDriver implements Driver {
  private final String engine;
  private final boolean printsCounters;

  BitwuzlaDriver(Path libraries, String engine, boolean printsCounters) {
    System.load(
        libraries.resolve("javasmt-solver-bitwuzla-libbitwuzlaj.so").toAbsolutePath().toString());
    this.engine = engine;
    this.printsCounters = printsCounters;
  }

  @Override
  public void solve(Request request) {
    Options options = new Options();
    options.set("bv-solver", engine);
    options.set("seed", Long.toString(request.seed()));
    options.set("time-limit-per", Deadline.milliseconds(request));
    // The binding has no statistics; the runner reads the counters from the progress lines.
    options.set("verbosity", printsCounters ? "2" : "0");
    TermManager terms = new TermManager();
    Parser parser = new Parser(terms, options);
    String script = request.text();
    try {
      request.timed(() -> parser.parse(script, /* parse only */ false, /* a file name */ false));
    } catch (IllegalArgumentException e) {
      request.fail(String.valueOf(e.getMessage()));
    } finally {
      parser.delete();
      terms.delete();
      options.delete();
    }
  }
}
