package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.core.internal.smtlib.Token;
import org.tritwise.portfolio.SolverOptions;

/** Runs an SMT-LIB script command by command, and goes on after errors and a spent budget. */
public final class Interpreter {
  private final Lexer lexer;
  private final Terms terms;
  private final Setup setup;
  private final Meter meter;
  private final ScriptListener listener;

  /** Outlasts a reset, like the lexer's symbols, on which it leaves marks that only it can read. */
  private final ScriptReader reader;

  private Commands commands;
  private @Nullable Relay relay;
  private boolean started;
  private boolean finished;

  /** Once the budget is spent, terms are skipped unread and every check answers unknown. */
  private @Nullable UnknownReason spent;

  private Interpreter(Lexer lexer, Terms terms, Setup setup, ScriptListener listener) {
    this.lexer = lexer;
    this.terms = terms;
    this.setup = setup;
    this.meter = new Meter(setup.budget());
    this.listener = listener;
    this.reader = new ScriptReader(lexer, terms, meter);
    begin();
  }

  private void begin() {
    commands = new Commands(lexer, reader, terms, setup, listener);
    if (setup.fallback() != null) {
      lexer.recordCommands();
      relay = new Relay(commands, lexer, setup, setup.fallback(), listener);
    }
  }

  /** Runs a script with one budget for everything, and no fallback. */
  public static void run(
      InputStream script,
      String source,
      SolverOptions options,
      Budget budget,
      ScriptListener listener) {
    run(script, source, Setup.of(options, budget), listener);
  }

  /**
   * Runs a script to its end; {@code source} names it in errors. Every fault of the input, one of
   * reading included, goes to the listener. The stream is left open.
   */
  public static void run(InputStream script, String source, Setup setup, ScriptListener listener) {
    try {
      new Interpreter(new Lexer(script, source), new Terms(), setup, listener).runAll();
    } catch (OutOfMemoryError e) {
      // Caught out here, where the script's terms are garbage and there is room to reply.
      Replies.result(listener, Result.unknown(UnknownReason.MEMOUT, Map.of()));
    } catch (IOException e) {
      Replies.error(listener, source + ":1:1: " + unreadable(e));
    }
  }

  /** The formulas that a script's first check is about. The first error is thrown. */
  public static List<Term> readProblem(InputStream script, String source, Terms terms)
      throws IOException {
    Lexer lexer = new Lexer(script, source);
    Setup setup = Setup.of(SolverOptions.builder().build(), Budget.unlimited());
    return new Interpreter(lexer, terms, setup, new ScriptListener() {}).readProblem();
  }

  private List<Term> readProblem() throws IOException {
    List<Named> assumptions = List.of();
    for (String command = nextCommand(); command != null; command = nextCommand()) {
      if (Commands.isCheck(command)) {
        assumptions = commands.assumptions(command);
        break;
      } else if (command.equals("reset")) {
        reset();
      } else {
        execute(command);
      }
    }
    return commands.stack().problem(assumptions);
  }

  private void runAll() {
    try {
      while (!finished) {
        runNext();
      }
    } catch (IOException e) {
      report(lexer.error(unreadable(e)));
    }
  }

  private void runNext() throws IOException {
    String command = "";
    try {
      command = nextCommand();
      if (command != null) {
        executeWithinBudget(command);
      }
    } catch (ScriptError e) {
      report(e);
      commands.noteRejected(String.valueOf(command));
      if (!finished) {
        lexer.recover();
      }
    }
  }

  /** Reads up to the name of the next command; null at the end of the script. */
  private @Nullable String nextCommand() throws IOException {
    boolean first = !started;
    started = true;
    Token token = finished ? Token.END : lexer.next();
    if (token == Token.END) {
      finished = true;
      if (first) {
        throw lexer.error("the input holds no commands");
      }
      return null;
    }
    if (token != Token.OPEN) {
      // Text that starts so is no script at all, and the rest would only give more errors.
      finished = first;
      boolean dimacs = first && (lexer.text().equals("c") || lexer.text().equals("p"));
      throw dimacs
          ? lexer.error("this looks like DIMACS, but only SMT-LIB 2 is supported")
          : lexer.unexpected("'(' to start a command");
    }
    lexer.expect(Token.SYMBOL, "a command");
    String command = lexer.text();
    if (first && command.equals("benchmark")) {
      finished = true;
      throw lexer.error("this looks like SMT-LIB 1, but only SMT-LIB 2 is supported");
    }
    return command;
  }

  private void executeWithinBudget(String command) throws IOException {
    boolean free = needsNoTerms(command);
    if (spent == null || free) {
      try {
        if (!free) {
          // A check always looks at the clock, so that none succeeds after one has timed out.
          meter.tick(Commands.isCheck(command) ? Integer.MAX_VALUE : 16);
        }
        execute(command);
        return;
      } catch (BudgetSpent e) {
        spent = e.reason();
      }
    }
    if (spent == UnknownReason.CANCELLED) {
      finished = true;
      Replies.result(listener, Result.unknown(spent, Map.of()));
    } else {
      commands.forgo(command, spent);
    }
  }

  private static boolean needsNoTerms(String command) {
    return switch (command) {
      case "exit", "reset", "echo", "get-info", "get-option", "set-option" -> true;
      default -> false;
    };
  }

  private void execute(String command) throws IOException {
    if (command.equals("reset")) {
      reset();
    } else if (command.equals("exit")) {
      lexer.close();
      commands.succeed();
      finished = true;
    } else if (relay != null && spent == null) {
      relay.execute(command);
    } else {
      commands.execute(command);
    }
  }

  private void reset() throws IOException {
    lexer.close();
    commands.succeed();
    reader.declarations().dropFrom(0);
    begin();
  }

  private void report(ScriptError error) {
    Replies.error(listener, String.valueOf(error.getMessage()));
  }

  private static String unreadable(IOException e) {
    return "cannot read the input: "
        + (e.getMessage() == null ? "it ends too soon" : e.getMessage());
  }
}
