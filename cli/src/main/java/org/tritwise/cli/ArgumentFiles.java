package org.tritwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.smtlib.Encoding;

/**
 * The files behind {@code @LIST}, which picocli would read as they stand, in the locale's encoding.
 */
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

  /** Writes the list, and returns the few arguments that expand to all of the given ones. */
  static List<String> save(List<String> arguments, Path list) throws IOException {
    List<String> lines = new ArrayList<>();
    List<String> rest = new ArrayList<>(List.of("@" + list));
    for (String argument : arguments) {
      boolean fitsOnALine = argument.indexOf('\n') < 0 && argument.indexOf('\r') < 0;
      if (fitsOnALine) {
        lines.add('"' + argument.replace("\"", "\"\"") + '"');
      } else {
        rest.add(argument.startsWith("@") ? "@" + argument : argument);
      }
    }
    Files.write(list, lines);
    return rest;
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
