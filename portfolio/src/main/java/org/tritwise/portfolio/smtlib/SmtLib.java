package org.tritwise.portfolio.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.portfolio.internal.script.ScriptListener;

/**
 * Runs or reads SMT-LIB scripts, which may be in UTF-8 or UTF-16 and compressed with gzip. Streams
 * are left open. To print a term, use {@link Term#toString()}.
 */
public final class SmtLib {
  private static final String SOURCE = "<script>";

  private SmtLib() {}

  /**
   * Runs a script as the {@code tritwise} command does, and hands over each reply as soon as it is
   * known. Errors are replies too. The budget covers reading; cancelling it ends the script.
   */
  public static void run(
      InputStream script, SolverOptions options, Budget budget, Consumer<String> replies) {
    ScriptListener listener =
        new ScriptListener() {
          @Override
          public void reply(String text) {
            replies.accept(text);
          }
        };
    Interpreter.run(script, SOURCE, options, budget, listener);
  }

  /**
   * The assertions and assumptions of a script's first check, or the assertions at its end if it
   * has none. A declared constant is {@code terms.variable(name, sort)}.
   *
   * @throws IllegalArgumentException with the line, column and cause of the first error
   * @throws InterruptedIOException if the thread is interrupted
   */
  public static List<Term> read(InputStream script, Terms terms) throws IOException {
    try {
      return Interpreter.readProblem(script, SOURCE, terms);
    } catch (BudgetSpent interrupted) {
      throw new InterruptedIOException("interrupted while a script was read");
    }
  }
}
