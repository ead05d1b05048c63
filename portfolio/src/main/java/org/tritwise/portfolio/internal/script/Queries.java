package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.internal.smtlib.Declarations.Named;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptReader;
import org.tritwise.core.internal.smtlib.Token;
import org.tritwise.core.internal.util.Names;

/** The replies to the {@code get-} commands. None has a blank line or a space before ')'. */
final class Queries {
  static final String UNSUPPORTED = "unsupported";

  private Queries() {}

  static String model(Model model, List<Named> variables) {
    StringBuilder text = new StringBuilder("(\n");
    for (Named variable : variables) {
      text.append("  (define-fun ").append(Names.symbol(variable.name())).append(" () ");
      text.append(variable.term().sort()).append(' ');
      text.append(value(model, variable.term())).append(")\n");
    }
    return text.append(')').toString();
  }

  /** Echoes each term as it was written, since its expansion could be far longer. */
  static String values(Model model, Lexer lexer, ScriptReader reader) throws IOException {
    StringJoiner pairs = list();
    lexer.expect(Token.OPEN, "a list of terms");
    while (lexer.peek() != Token.CLOSE) {
      lexer.startTranscript();
      Term term = reader.term();
      pairs.add("(" + lexer.endTranscript() + " " + value(model, term) + ")");
    }
    lexer.close();
    return pairs.toString();
  }

  static String assignment(Model model, List<Named> labels) {
    StringJoiner pairs = list();
    for (Named label : labels) {
      if (label.term().sort().isBool()) {
        pairs.add("(" + Names.symbol(label.name()) + " " + value(model, label.term()) + ")");
      }
    }
    return pairs.toString();
  }

  static String assertions(List<Term> assertions) {
    StringJoiner formulas = list();
    for (Term assertion : assertions) {
      formulas.add(assertion.toString());
    }
    return formulas.toString();
  }

  static String info(Lexer lexer, long levels, @Nullable Result last) throws IOException {
    lexer.expect(Token.KEYWORD, "a keyword");
    String key = lexer.text();
    return switch (key) {
      case ":name" -> "(:name \"Tritwise\")";
      case ":authors" -> "(:authors \"The Tritwise project\")";
      case ":version" -> "(:version " + Names.string(Version.number()) + ")";
      case ":error-behavior" -> "(:error-behavior continued-execution)";
      case ":assertion-stack-levels" -> "(:assertion-stack-levels " + levels + ")";
      case ":all-statistics" -> statistics(last);
      case ":reason-unknown" -> {
        if (last == null || last.reason().isEmpty()) {
          throw lexer.error("the last check did not answer unknown");
        }
        yield "(:reason-unknown " + last.reason().get() + ")";
      }
      default -> UNSUPPORTED;
    };
  }

  private static String statistics(@Nullable Result last) {
    StringJoiner counts = list();
    for (Counter counter : Counter.values()) {
      counts.add(":" + counter + " " + (last == null ? 0 : last.count(counter)));
    }
    return counts.toString();
  }

  private static String value(Model model, Term term) {
    BitVector value = model.valueOf(term);
    return term.sort().isBool() ? String.valueOf(value.bit(0)) : value.toString();
  }

  private static StringJoiner list() {
    return new StringJoiner(" ", "(", ")");
  }
}
