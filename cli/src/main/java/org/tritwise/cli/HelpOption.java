package org.tritwise.cli;

import picocli.CommandLine.Option;

/** The option that every subcommand has. */
final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this text.")
  boolean help;
}
