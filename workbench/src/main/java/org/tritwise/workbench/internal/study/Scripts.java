package org.tritwise.workbench.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.internal.prove.Conjecture;

/** Reads scripts as claims. An interrupt ends the reading, so it suits a {@link TimeLimit}. */
public final class Scripts {
  /** What follows {@code unknown} for a script that was not read within the limits. */
  public static final String UNREAD =
      "after checking no width: time or memory ran out while the script was read";

  /** The greatest least width that a claim can have. */
  public static final int MAX_MIN_WIDTH = Conjecture.MAX_LEAST_WIDTH;

  private Scripts() {}

  public static Claim read(Path file) throws IOException {
    try (InputStream script = Files.newInputStream(file)) {
      return read(script, file.toString());
    }
  }

  /**
   * The claim that the formulas of the script's first check have no model.
   *
   * @throws IOException also if the script is faulty or mixes widths
   */
  public static Claim read(InputStream script, String source) throws IOException {
    Terms terms = new Terms();
    List<Term> assertions;
    try {
      assertions = Interpreter.readProblem(script, source, terms);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException e) {
      throw new IOException(source + ": cannot read the input: " + e.getMessage(), e);
    }
    try {
      return Claim.of(terms.not(terms.and(assertions)));
    } catch (IllegalArgumentException e) {
      throw new IOException(source + ": " + e.getMessage(), e);
    }
  }
}
