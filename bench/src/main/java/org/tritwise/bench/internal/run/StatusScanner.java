package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.core.internal.smtlib.CommandReader;
import org.tritwise.core.internal.smtlib.Lexer;
import org.tritwise.core.internal.smtlib.ScriptError;
import org.tritwise.core.internal.smtlib.Token;

/**
 * Finds the checks of a script and the {@code :status} of each. It reads no terms, so it also knows
 * logics that our solver does not.
 */
final class StatusScanner {
  private final Lexer lexer;
  private final CommandReader commands;
  private final List<String> expected = new ArrayList<>();
  private String status = Row.UNKNOWN;

  private StatusScanner(Lexer lexer) {
    this.lexer = lexer;
    this.commands = new CommandReader(lexer);
  }

  /**
   * One entry for each check. A status holds for the next check only.
   *
   * @throws ScriptError if there is no check, with the first fault if there is one
   */
  static List<String> scan(Path file) throws IOException {
    try (InputStream script = Files.newInputStream(file)) {
      return new StatusScanner(new Lexer(script, "script")).scan();
    }
  }

  private List<String> scan() throws IOException {
    @Nullable ScriptError first = null;
    while (!commands.isFinished()) {
      try {
        scanCommand();
      } catch (ScriptError e) {
        first = first == null ? e : first;
        commands.recover();
      }
    }
    if (expected.isEmpty()) {
      throw first == null ? lexer.error("the script has no check-sat") : first;
    }
    return expected;
  }

  private void scanCommand() throws IOException {
    String command = commands.next();
    if (command == null) {
      return;
    }
    if (command.equals("set-info") && lexer.next() == Token.KEYWORD && lexer.is(":status")) {
      if (lexer.next() == Token.SYMBOL && Row.ANSWERS.contains(lexer.text())) {
        status = lexer.text();
      }
    }
    lexer.skipArguments();
    if (command.startsWith("check-sat")) {
      expected.add(status);
      status = Row.UNKNOWN;
    } else if (command.equals("exit")) {
      commands.finish();
    }
  }
}
