package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.portfolio.internal.script.Replies;
import org.tritwise.portfolio.internal.script.ScriptListener;
import org.tritwise.portfolio.internal.script.SolverFlags;

/** {@code tritwise [OPTION]... [FILE]}: runs one script and prints its replies. */
final class SolveCommand implements ScriptListener {
  private static final String STANDARD_INPUT = "-";

  private final PrintStream out;
  private final PrintStream err;
  private final SolverOptions options;
  private final Budget budget;
  private final long startNanos = System.nanoTime();
  private String file = STANDARD_INPUT;
  private boolean printsStatistics;
  private int status = Main.OK;

  /** Throws {@link IllegalArgumentException} with a message for users if an argument is bad. */
  SolveCommand(List<String> arguments, PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
    SolverFlags flags = new SolverFlags();
    boolean hasFile = false;
    boolean optionsEnded = false;
    for (String argument : arguments) {
      if (optionsEnded || !argument.startsWith("-") || argument.equals(STANDARD_INPUT)) {
        if (hasFile) {
          throw new IllegalArgumentException("give one file, not " + file + " and " + argument);
        }
        hasFile = true;
        file = argument;
      } else if (argument.equals("--")) {
        optionsEnded = true;
      } else if (argument.equals("--stats")) {
        printsStatistics = true;
      } else if (!flags.accept(argument)) {
        throw new IllegalArgumentException("unknown option " + argument);
      }
    }
    options = flags.options();
    budget = flags.newBudget();
  }

  int run(InputStream standardInput) {
    try {
      if (file.equals(STANDARD_INPUT)) {
        Interpreter.run(standardInput, "<stdin>", options, budget, this);
      } else {
        runFile();
      }
      return status;
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      Replies.error(this, "internal error: " + e + (trace.length > 0 ? " in " + trace[0] : ""));
      return Main.INTERNAL_ERROR;
    }
  }

  private void runFile() {
    try (InputStream script = new FileInputStream(file)) {
      Interpreter.run(script, file, options, budget, this);
    } catch (IOException e) {
      File path = new File(file);
      String cause =
          path.isDirectory()
              ? "this is a directory, not a file"
              : path.exists() ? "cannot read the file: " + e.getMessage() : "no such file";
      Replies.error(this, file + ":1:1: " + cause);
    }
  }

  @Override
  public void reply(String text) {
    out.writeBytes(text.concat("\n").getBytes(UTF_8));
    // This flushes too. If nobody reads the replies any more, there is no point in going on.
    if (out.checkError()) {
      budget.cancel();
      status = Main.BAD_INPUT;
    }
  }

  @Override
  public void error(String message) {
    status = Main.BAD_INPUT;
  }

  @Override
  public void result(Result result) {
    if (!printsStatistics) {
      return;
    }
    StringBuilder line = new StringBuilder("(:answer ").append(result.answer());
    result.decidedBy().ifPresent(stage -> line.append(" :decided-by ").append(stage));
    result.reason().ifPresent(reason -> line.append(" :reason-unknown ").append(reason));
    line.append(" :elapsed-milliseconds ").append((System.nanoTime() - startNanos) / 1_000_000);
    for (Counter counter : Counter.values()) {
      line.append(" :").append(counter).append(' ').append(result.count(counter));
    }
    err.println(line.append(')'));
  }
}
