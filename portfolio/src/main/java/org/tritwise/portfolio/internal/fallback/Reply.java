package org.tritwise.portfolio.internal.fallback;

import java.util.Optional;
import org.tritwise.core.Answer;

/** All that the fallback printed in response to some commands, less its {@code success} lines. */
public record Reply(String text) {
  private static final String SUCCESS = "success";
  private static final String ERROR = "(error";
  private static final int MAX_QUOTED = 200;

  /** Only the ends are trimmed: the lines between might belong to a string. */
  static Reply of(String output) {
    int from = 0;
    int to = output.length();
    while (from < to) {
      int end = output.indexOf('\n', from);
      end = end < 0 ? to : end;
      if (!isNoise(output.substring(from, end))) {
        break;
      }
      from = Math.min(end + 1, to);
    }
    while (from < to) {
      int start = Math.max(output.lastIndexOf('\n', to - 1) + 1, from);
      if (!isNoise(output.substring(start, to))) {
        break;
      }
      to = Math.max(start - 1, from);
    }
    return new Reply(output.substring(from, to).strip().replace("\r\n", "\n"));
  }

  private static boolean isNoise(String line) {
    String word = line.strip();
    return word.isEmpty() || word.equals(SUCCESS) || word.startsWith(";");
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isUnsupported() {
    return text.lines().anyMatch(line -> line.strip().equals("unsupported"));
  }

  /** The answer on the first line, if there is one. */
  public Optional<Answer> answer() {
    String line = firstLine();
    for (Answer answer : Answer.values()) {
      if (answer.toString().equals(line)) {
        return Optional.of(answer);
      }
    }
    return Optional.empty();
  }

  /** This reply, unless it is an error. */
  Reply unlessError() {
    if (errorLine().isPresent()) {
      throw new FallbackError("says: " + complaint());
    }
    return this;
  }

  boolean isRefusal() {
    return errorLine().isPresent() || isUnsupported();
  }

  /** The start of the reply, without the wrapping of an error. */
  String complaint() {
    String line = errorLine().orElse(firstLine());
    if (line.startsWith(ERROR + " \"")) {
      int end = line.endsWith("\")") ? line.length() - 2 : line.length();
      line = line.substring(Math.min(ERROR.length() + 2, end), end).replace("\"\"", "\"");
    }
    return quoted(line);
  }

  /** A line of another program's output, made fit for a message. */
  static String quoted(String line) {
    String start = line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "..." : line;
    return start.replaceAll("\\p{Cntrl}", " ").strip();
  }

  /** A warning can come before an error. */
  private Optional<String> errorLine() {
    return text.startsWith(ERROR)
        ? Optional.of(firstLine())
        : text.lines().filter(line -> line.startsWith(ERROR + " \"")).findFirst();
  }

  private String firstLine() {
    int end = text.indexOf('\n');
    return (end < 0 ? text : text.substring(0, end)).strip();
  }
}
