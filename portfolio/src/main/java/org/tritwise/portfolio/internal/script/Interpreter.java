package org.tritwise.portfolio.internal.script;

import java.io.EOFException;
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
import org.tritwise.core.internal.smtlib.CommandReader;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.portfolio.SolverOptions;

/** Runs an SMT-LIB script command by command, and goes on after errors and a spent budget. */
public final class Interpreter {
  private final Lexer lexer;
  private final CommandReader script;
  private final Terms terms;
  private final Setup setup;
  private final Meter meter;
  private final ScriptListener listener;

  /** Outlasts a reset, like the lexer's symbols, on which it leaves marks that only it can read. */
  private final ScriptReader reader;

  private Commands commands;
  private @Nullable Relay relay;

  /** Once the budget is spent, terms are skipped unread and every check answers unknown. */
  private @Nullable UnknownReason spent;

  private Interpreter(
      InputStream in, String source, Terms terms, Setup setup, ScriptListener listener)
      throws IOException {
    this.lexer = new Lexer(new CancellableInput(in, setup.budget()), source);
    this.script = new CommandReader(lexer);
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
      new Interpreter(script, source, new Terms(), setup, listener).runAll();
    } catch (BudgetSpent cancelled) {
      Replies.result(listener, Result.unknown(cancelled.reason(), Map.of()));
    } catch (OutOfMemoryError e) {
      // Caught out here, where the script's terms are garbage and there is room to reply.
      Replies.result(listener, Result.unknown(UnknownReason.MEMOUT, Map.of()));
    } catch (IOException e) {
      Replies.error(listener, source + ":1:1: " + unreadable(e));
    }
  }

  /**
   * The formulas that a script's first check is about. The first error is thrown, and so is {@link
   * BudgetSpent} on an interrupt.
   */
  public static List<Term> readProblem(InputStream script, String source, Terms terms)
      throws IOException {
    Setup setup = Setup.of(SolverOptions.builder().build(), Budget.unlimited());
    return new Interpreter(script, source, terms, setup, new ScriptListener() {}).readProblem();
  }

  private List<Term> readProblem() throws IOException {
    List<Named> assumptions = List.of();
    for (String command = script.next(); command != null; command = script.next()) {
      meter.tick(16);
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
      while (!script.isFinished()) {
        runNext();
      }
    } catch (IOException e) {
      report(lexer.error(unreadable(e)));
    }
  }

  private void runNext() throws IOException {
    String command = "";
    try {
      command = script.next();
      if (command != null) {
        executeWithinBudget(command);
      }
    } catch (ScriptError e) {
      report(e);
      commands.noteRejected(String.valueOf(command));
      script.recover();
    }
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
        if (e.reason() == UnknownReason.CANCELLED) {
          throw e;
        }
        spent = e.reason();
      }
    }
    commands.forgo(command, spent);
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
      script.finish();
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

  /** The cause of a failure to read, for a message. */
  public static String unreadable(IOException e) {
    return "cannot read the input: "
        + (e instanceof EOFException ? "it ends too soon" : e.getMessage());
  }
}
