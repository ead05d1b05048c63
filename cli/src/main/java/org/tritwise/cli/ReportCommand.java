package org.tritwise.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tritwise.bench.internal.report.Report;
import org.tritwise.bench.internal.results.ResultsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tritwise report}: tables and plots from results files. */
@Command(
    name = "tritwise report",
    description = "Prints the tables for results of tritwise batch, and writes a page or a plot.",
    footer = Subcommands.EXIT_STATUS,
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("FieldCanBeFinal") // picocli assigns the fields.
final class ReportCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "RESULTS", description = "A results file.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write a self-contained page (.html) or one plot (.svg), or merge the rows into a results file (.csv).")
  private @Nullable Path output;

  @Option(
      names = "--plot",
      paramLabel = "NAME",
      description = "The plot of an .svg file: cactus (default), scatter or box.")
  private Report.@Nullable Plot plot;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "The contestants to show, in order. The scatter plot compares the first two.")
  private List<String> names = new ArrayList<>();

  @Mixin HelpOption help = new HelpOption();

  private final PrintWriter out;

  ReportCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    if (plot != null && (output == null || !extension(output).equals("svg"))) {
      throw new IllegalArgumentException("--plot needs --out=FILE.svg");
    }
    Report report = Report.read(inputs, names);
    if (output != null) {
      write(report, output);
    }
    out.print(report.text());
    out.flush();
    return report.hasContradictions() ? Subcommands.CONTRADICTION : Main.OK;
  }

  private void write(Report report, Path file) throws IOException {
    switch (extension(file)) {
      case "html", "htm" -> replace(file, report.html());
      case "svg" -> replace(file, report.svg(plot == null ? Report.Plot.CACTUS : plot));
      case "csv" -> merge(file);
      default ->
          throw new IllegalArgumentException("--out must end in .html, .svg or .csv: " + file);
    }
  }

  private void replace(Path file, String text) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new IllegalArgumentException("--out would overwrite the results in " + input);
      }
    }
    Files.writeString(file, text);
  }

  private void merge(Path file) throws IOException {
    if (!names.isEmpty()) {
      throw new IllegalArgumentException("merging takes all rows, so leave --only out");
    }
    try (ResultsFile merged = ResultsFile.open(file)) {
      for (Path input : inputs) {
        merged.addAll(input);
      }
    }
  }

  private static String extension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
