package org.tritwise.bench.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.tritwise.portfolio.internal.script.CommandWords;

/**
 * A named solver in a batch.
 *
 * @param definition what the user asked for, kept with each row
 * @param build a fingerprint of our own code; empty for other solvers
 */
public record Contestant(
    String name, Kind kind, List<String> command, String definition, String build) {
  // A name that starts with a letter comes back from a spreadsheet unchanged.
  private static final Pattern NAME = Pattern.compile("\\p{L}[^,\\p{Cntrl}]*(?<!\\s)");

  /** How a contestant is started. */
  public enum Kind {
    /** A worker of ours, whose command limits its heap. */
    OWN_WORKER,
    /** Any other program that speaks the worker protocol. */
    WORKER,
    /** A program that is started once for each run. */
    COMMAND
  }

  public Contestant {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a contestant's name must start with a letter and hold no comma: \"" + name + "\"");
    }
    if (command.isEmpty()) {
      throw new IllegalArgumentException("the command of " + name + " is empty");
    }
  }

  /** The command with its temporary directory filled in. */
  List<String> commandIn(Path scratch) {
    return command.stream().map(word -> word.replace("{tmp}", scratch.toString())).toList();
  }

  /** A solver other than ours, given as a command line. */
  public static Contestant outside(String name, Kind kind, String commandLine) {
    return new Contestant(name, kind, CommandWords.split(commandLine), commandLine, "");
  }
}
