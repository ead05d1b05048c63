package org.tritwise.workbench.internal.expr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.portfolio.internal.script.Interpreter;

/** Reads single formulas over x, s and t, with names for the constants that depend on the width. */
public final class Snippets {
  private static final String PRELUDE =
      "(define-sort V () (_ BitVec %1$s)) (declare-const x V) (declare-const s V) (declare-const t V)"
          + " (define-const zero V (_ bv0 %1$s)) (define-const one V (_ bv1 %1$s))"
          + " (define-const width V (_ bv%1$s %1$s)) (define-const ones V (bvnot zero))"
          + " (define-const min V (_ bv%2$s %1$s)) (define-const max V (bvnot min)) (assert\n";

  private Snippets() {}

  /**
   * The formula in the text, which errors call {@code source}.
   *
   * @throws IllegalArgumentException if the text is not one formula
   */
  public static Term formula(String text, String source, int width, Terms terms) {
    String script = PRELUDE.formatted(width, Landmark.MINIMUM.valueAt(width)) + text + "\n)";
    try {
      List<Term> all =
          Interpreter.readProblem(new ByteArrayInputStream(script.getBytes(UTF_8)), source, terms);
      if (all.size() != 1) {
        throw new IllegalArgumentException(source + ": expected one formula");
      }
      return all.get(0);
    } catch (ScriptError e) {
      String message =
          Pattern.compile(":(\\d+):(\\d+):")
              .matcher(String.valueOf(e.getMessage()))
              .replaceFirst(
                  place -> within(text, Integer.parseInt(place.group(1)), place.group(2)));
      throw new IllegalArgumentException(message, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A place in the script as one in the text, which has a line before it and a line after it. */
  private static String within(String text, int line, String column) {
    String[] lines = text.split("\n", -1);
    return line - 1 > lines.length
        ? ":" + lines.length + ":" + (lines[lines.length - 1].length() + 1) + ":"
        : ":" + Math.max(1, line - 1) + ":" + column + ":";
  }
}
