package org.tritwise.core.internal.util;

import java.util.Set;

/** How SMT-LIB spells names and strings. */
public final class Names {
  private static final String PUNCTUATION = "~!@$%^&*_-+=<>.?/";

  private static final Set<String> RESERVED =
      Set.of(
          "!",
          "_",
          "as",
          "BINARY",
          "DECIMAL",
          "exists",
          "forall",
          "HEXADECIMAL",
          "lambda",
          "let",
          "match",
          "NUMERAL",
          "par",
          "STRING",
          "assert",
          "echo",
          "exit",
          "pop",
          "push",
          "reset");

  private Names() {}

  /** Whether the character may stand in a name without bars. */
  public static boolean isPlain(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || PUNCTUATION.indexOf(c) >= 0;
  }

  /** The name, between bars if it needs them. It must hold no bar itself. */
  public static String symbol(String name) {
    // Most command names, which are reserved too, are told by their hyphen.
    boolean plain =
        !name.isEmpty()
            && !Character.isDigit(name.charAt(0))
            && !RESERVED.contains(name)
            && name.indexOf('-') < 0;
    for (int i = 0; plain && i < name.length(); i++) {
      plain = isPlain(name.charAt(i));
    }
    return plain ? name : "|" + name + "|";
  }

  /** The text as a string literal. */
  public static String string(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }
}
