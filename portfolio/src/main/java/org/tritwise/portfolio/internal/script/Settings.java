package org.tritwise.portfolio.internal.script;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.Token;

/** The values of {@code set-option} and {@code get-option}. */
final class Settings {
  static final String SEED = ":random-seed";

  private static final String PRINT_SUCCESS = ":print-success";
  private static final String GLOBAL_DECLARATIONS = ":global-declarations";

  private final Map<String, String> chosen = new HashMap<>();
  private boolean printsSuccess;

  boolean printsSuccess() {
    return printsSuccess;
  }

  boolean declaresGlobally() {
    return "true".equals(get(GLOBAL_DECLARATIONS));
  }

  /** The seed modulo 2^64. */
  long seed() {
    long seed = 0;
    for (char digit : chosen.getOrDefault(SEED, "0").toCharArray()) {
      seed = 10 * seed + digit - '0';
    }
    return seed;
  }

  /** An option's value as text, or null if the option is not supported. */
  @Nullable String get(String option) {
    return chosen.containsKey(option) ? chosen.get(option) : initial(option);
  }

  /** Reads an option's value and the end of the command, and tells whether both are supported. */
  boolean set(String option, Lexer lexer) throws IOException {
    String initial = initial(option);
    if (initial == null) {
      lexer.skipArguments();
      return false;
    }
    Token token = lexer.next();
    String value = lexer.text();
    if (initial.equals("0")) {
      if (token != Token.NUMERAL) {
        throw lexer.unexpected("a numeral");
      }
    } else if (initial.startsWith("\"")) {
      if (token != Token.STRING) {
        throw lexer.unexpected("a string");
      }
    } else if (!value.equals("true") && !value.equals("false")) {
      throw lexer.unexpected("true or false");
    }
    lexer.close();
    if (option.equals(":regular-output-channel") && !value.equals(initial)) {
      return false;
    }
    chosen.put(option, value);
    printsSuccess = "true".equals(get(PRINT_SUCCESS));
    return true;
  }

  /** Models, assignments and assertions are always kept, and no diagnostics are written. */
  private static @Nullable String initial(String option) {
    return switch (option) {
      case ":produce-models", ":produce-assignments", ":produce-assertions" -> "true";
      case PRINT_SUCCESS,
          GLOBAL_DECLARATIONS,
          ":incremental",
          ":interactive-mode",
          ":produce-unsat-cores",
          ":produce-unsat-assumptions" ->
          "false";
      case SEED, ":verbosity" -> "0";
      case ":regular-output-channel" -> "\"stdout\"";
      case ":diagnostic-output-channel" -> "\"stderr\"";
      default -> null;
    };
  }
}
