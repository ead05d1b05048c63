package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.tritwise.portfolio.internal.script.SolverFlags;
import org.tritwise.portfolio.internal.script.Version;

/** The entry point: picks what the arguments ask for and gives the exit status. */
public final class Main {
  static final int OK = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int INTERNAL_ERROR = 3;

  private static final String HELP =
      """
      Usage: tritwise [OPTION]... [FILE]
      """
          + Subcommands.USAGE
          + """

      Runs an SMT-LIB 2 script over bit-vectors and prints its replies.
      Without FILE, or with -, reads standard input.

      Options:
      """
          + SolverFlags.HELP
          + """
            --fallback=CMD      try each check briefly, then pass it to this SMT-LIB solver
            --stats             print the work of each check on standard error
            --help              print this text
            --version           print the version

          For programs that expect another solver:
          """
          + SolveArguments.CLIENT_HELP
          + """

          Exit status: 0 for any answer, 1 after an error in the input,
          2 for a bad command line, 3 for a fault in Tritwise.
          """;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    // SMT-LIB text is UTF-8 whatever the locale.
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(List.of(arguments), System.in, out, err));
  }

  static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    if (!arguments.isEmpty() && Subcommands.exists(arguments.get(0))) {
      return Subcommands.run(arguments, in, out, err);
    }
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.print(HELP);
      return OK;
    }
    if (arguments.contains("--version")) {
      out.println(Version.number());
      return OK;
    }
    SolveCommand command;
    try {
      command = new SolveCommand(arguments, out, err);
    } catch (IllegalArgumentException e) {
      err.println("tritwise: " + e.getMessage());
      err.println("Try 'tritwise --help'.");
      return BAD_USAGE;
    }
    return command.run(in);
  }
}
