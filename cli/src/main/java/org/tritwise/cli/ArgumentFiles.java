package org.tritwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.smtlib.Encoding;

/** Expands {@code @LIST}. picocli would read the file in the locale's encoding, as it stands. */
final class ArgumentFiles {
  private ArgumentFiles() {}

  /** Replaces each {@code @LIST} by the lines of that file, and {@code @@} by {@code @}. */
  static List<String> expand(List<String> arguments) throws IOException {
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.startsWith("@@")) {
        expanded.add(argument.substring(1));
      } else if (argument.startsWith("@") && argument.length() > 1) {
        expanded.addAll(read(Path.of(argument.substring(1))));
      } else {
        expanded.add(argument);
      }
    }
    return expanded;
  }

  private static List<String> read(Path list) throws IOException {
    if (Files.isDirectory(list)) {
      throw new IOException(list + ": is a directory, not a list of arguments");
    }
    try (InputStream saved = Files.newInputStream(list)) {
      return Encoding.decode(Encoding.open(saved).readAllBytes())
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(ArgumentFiles::unquoted)
          .toList();
    }
  }

  /** Spreadsheets and file managers put quotes around paths. */
  private static String unquoted(String line) {
    boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
    return quoted ? line.substring(1, line.length() - 1).replace("\"\"", "\"") : line;
  }
}
