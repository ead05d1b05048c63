package org.tritwise.portfolio.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits and joins command lines, with a shell's quotes but none of its expansions. */
public final class CommandWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:=+,@%-]+");

  private CommandWords() {}

  /**
   * The words of a command line.
   *
   * @throws IllegalArgumentException if a quotation mark has no partner
   */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      } else if (c == quote) {
        quote = 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("a quotation mark has no partner in: " + line);
    }
    return words;
  }

  /** A line that {@link #split} and a POSIX shell both read as these arguments. */
  public static String join(List<String> words) {
    return words.stream().map(CommandWords::quote).collect(Collectors.joining(" "));
  }

  public static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }
}
