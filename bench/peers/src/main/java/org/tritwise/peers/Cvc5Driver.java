package org.tritwise.peers;

import io.github.cvc5.Command;
import io.github.cvc5.Context;
import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import io.github.cvc5.SymbolManager;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import org.tritwise.bench.internal.worker.Driver;
import org.tritwise.bench.internal.worker.Request;

/** cvc5's parser and solver, new for each script. */
final class Cvc5Driver implements Driver {
  @Override
  public void solve(Request request) {
    String script = request.text();
    try {
      TermManager terms = new TermManager();
      Solver solver = new Solver(terms);
      solver.setOption("seed", Long.toString(request.seed()));
      solver.setOption("sat-random-seed", Long.toString(request.seed()));
      solver.setOption("tlimit-per", Deadline.milliseconds(request));
      solver.setOption("incremental", Boolean.toString(isIncremental(script)));
      SymbolManager symbols = new SymbolManager(terms);
      InputParser parser = new InputParser(solver, symbols);
      request.timed(
          () -> {
            parser.setStringInput(InputLanguage.SMT_LIB_2_6, script, "script");
            for (Command next = parser.nextCommand();
                !next.isNull() && !next.getCommandName().equals("exit");
                next = parser.nextCommand()) {
              String response = next.invoke(solver, symbols);
              // An unknown answer is followed by its reason in brackets.
              request.respond(response.startsWith("unknown") ? "unknown" : response.strip());
            }
          });
    } catch (Exception e) { // The binding throws checked exceptions that it does not declare.
      request.fail(String.valueOf(e.getMessage()));
    } finally {
      Context.deletePointers();
    }
  }

  /** Incremental mode switches some simplifications off, so only scripts that need it get it. */
  private static boolean isIncremental(String script) {
    return script.contains("(push")
        || script.indexOf("(check-sat") != script.lastIndexOf("(check-sat");
  }
}
