package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine;

/** The way into the subcommands that use picocli, which costs too much for plain solving. */
final class Subcommands {
  /** The exit status when answers contradict each other or a {@code :status}. */
  static final int CONTRADICTION = 4;

  static final String EXIT_STATUS =
      "%nExit status: 0 if all went well, 1 if files or solvers could not be used, 2 for a bad"
          + " command line, 4 if answers contradict each other or a :status.";

  static final String USAGE =
      """
             tritwise batch [OPTION]... PATH...       (see batch --help)
             tritwise report [OPTION]... RESULTS...   (see report --help)
             tritwise prove [OPTION]... FILE          (see prove --help)
             tritwise synth [OPTION]... LITERAL       (see synth --help)
      """;

  private Subcommands() {}

  static boolean exists(String name) {
    return List.of("batch", "report", "prove", "synth").contains(name);
  }

  /** Runs the subcommand that the first argument names. */
  static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    String name = arguments.get(0);
    PrintWriter output = new PrintWriter(out, true, UTF_8);
    PrintWriter log = new PrintWriter(err, true, UTF_8);
    Object subcommand =
        switch (name) {
          case "batch" -> new BatchCommand(output, log);
          case "report" -> new ReportCommand(output);
          case "prove" -> new ProveCommand(in, output);
          default -> new SynthCommand(output);
        };
    CommandLine parser =
        new CommandLine(subcommand)
            .setExpandAtFiles(false)
            .setOut(output)
            .setErr(log)
            .setParameterExceptionHandler(
                (e, given) -> explain(new IllegalArgumentException(e.getMessage()), name, err))
            .setExecutionExceptionHandler((e, command, parsed) -> explain(e, name, err));
    try {
      return parser.execute(
          ArgumentFiles.expand(arguments.subList(1, arguments.size())).toArray(String[]::new));
    } catch (IOException | RuntimeException | Error e) {
      return explain(e, name, err);
    }
  }

  /** Rejects the command line unless the condition holds. */
  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  private static int explain(Throwable e, String name, PrintStream err) {
    if (e instanceof OutOfMemoryError) {
      err.println("tritwise: out of memory; allow more, as with TRITWISE_JAVA_OPTS=-Xmx16g");
      return Main.BAD_INPUT;
    }
    if (e instanceof IllegalArgumentException) {
      err.println("tritwise: " + e.getMessage());
      err.println("Try 'tritwise " + name + " --help'.");
      return Main.BAD_USAGE;
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      String cause =
          e instanceof NoSuchFileException
              ? ": no such file or directory"
              : e instanceof AccessDeniedException ? ": permission denied" : "";
      err.println("tritwise: " + e.getMessage() + cause);
      return Main.BAD_INPUT;
    }
    err.println("tritwise: internal error: " + e);
    return Main.INTERNAL_ERROR;
  }
}
