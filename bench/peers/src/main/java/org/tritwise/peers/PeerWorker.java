package org.tritwise.peers;

import java.io.IOException;
import java.nio.file.Path;
import org.tritwise.bench.internal.worker.Driver;
import org.tritwise.bench.internal.worker.Worker;

/** Runs another solver as a long-lived worker of {@code tritwise batch}. */
public final class PeerWorker {
  private PeerWorker() {}

  /** Takes the peer's name and the directory that holds the peers' libraries. */
  public static void main(String[] arguments) throws IOException {
    Worker.serve(driver(arguments[0], Path.of(arguments[1])), System.in, System.out);
  }

  private static Driver driver(String name, Path libraries) {
    return switch (name) {
      case "bitwuzla-prop" -> new BitwuzlaDriver(libraries, "prop", true);
      case "bitwuzla-prop-quiet" -> new BitwuzlaDriver(libraries, "prop", false);
      case "bitwuzla-bitblast" -> new BitwuzlaDriver(libraries, "bitblast", false);
      case "z3" -> new Z3Driver(false);
      case "z3-sls" -> new Z3Driver(true);
      case "cvc5" -> new Cvc5Driver();
      default -> throw new IllegalArgumentException("no peer is named " + name);
    };
  }
}
