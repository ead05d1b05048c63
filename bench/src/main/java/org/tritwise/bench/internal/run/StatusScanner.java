package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.worker.Scripts;

/**
 * Finds the checks of a script and the {@code :status} of each. It knows only SMT-LIB's lexical
 * rules, so it also reads logics that our solver does not.
 */
final class StatusScanner {
  private static final int LONGEST_WORD = 32;
  private static final int MOST_WORDS = 3;

  private final List<String> expected = new ArrayList<>();
  private final List<String> command = new ArrayList<>();
  private final StringBuilder word = new StringBuilder();
  private String status = Row.UNKNOWN;
  private long depth;
  private char skipUntil;
  private boolean exited;

  private StatusScanner() {}

  /** One entry for each check. A status holds for the next check only. */
  static List<String> scan(Path file) throws IOException {
    StatusScanner scanner = new StatusScanner();
    byte[] buffer = new byte[8192];
    try (InputStream script = Scripts.open(file)) {
      for (int count = script.read(buffer); count > 0; count = script.read(buffer)) {
        for (int i = 0; i < count && !scanner.exited; i++) {
          scanner.accept((char) (buffer[i] & 0xFF));
        }
      }
    }
    return scanner.expected;
  }

  private void accept(char c) {
    if (skipUntil != 0) {
      if (c == skipUntil || (skipUntil == '\n' && c == '\r')) {
        skipUntil = 0;
      }
      return;
    }
    if (c > ' ' && "();\"|".indexOf(c) < 0) {
      if (depth == 1 && word.length() < LONGEST_WORD) {
        word.append(c);
      }
      return;
    }
    if (!word.isEmpty() && command.size() < MOST_WORDS) {
      command.add(word.toString());
    }
    word.setLength(0);
    switch (c) {
      case ';' -> skipUntil = '\n';
      case '"', '|' -> skipUntil = c;
      case '(' -> depth++;
      case ')' -> close();
      default -> {}
    }
  }

  private void close() {
    depth = Math.max(0, depth - 1);
    if (depth > 0 || command.isEmpty()) {
      return;
    }
    String name = command.get(0);
    if (name.startsWith("check-sat")) {
      expected.add(status);
      status = Row.UNKNOWN;
    } else if (name.equals("set-info")
        && command.size() == MOST_WORDS
        && command.get(1).equals(":status")
        && Row.ANSWERS.contains(command.get(2))) {
      status = command.get(2);
    }
    exited = name.equals("exit");
    command.clear();
  }
}
