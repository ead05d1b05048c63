package org.tritwise.cli;

import static org.tritwise.cli.Subcommands.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.workbench.internal.study.SynthesisStudy;
import org.tritwise.workbench.internal.study.TimeLimit;
import org.tritwise.workbench.internal.synth.Goal;
import org.tritwise.workbench.internal.synth.Grammar;
import org.tritwise.workbench.internal.synth.Plot;
import org.tritwise.workbench.internal.synth.QueryFinder;
import org.tritwise.workbench.internal.synth.RuleFinder;
import org.tritwise.workbench.internal.synth.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tritwise synth}: conditions and inverses for a literal, or rules and queries. */
@Command(
    name = "tritwise synth",
    description =
        "Finds a condition or an inverse for a literal, or rewrite rules or queries in a grammar.",
    footer =
        "%nExit status: 0 for any answer, 1 if a file could not be written, 2 for a bad command line, 4 if the rewriter identifies different terms.",
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("FieldCanBeFinal") // picocli assigns the fields.
final class SynthCommand implements Callable<Integer> {
  private static final int MAX_WIDTH = 8;
  private static final int DEFAULT_SIZE = 5;
  private static final int MAX_SIZE = 32;
  private static final int QUERIES = 100;

  @Parameters(
      arity = "0..1",
      paramLabel = "LITERAL",
      description = "A formula over x, s and t of 4 bits, such as '(= (bvmul x s) t)'.")
  private @Nullable String literal;

  @Option(
      names = "--find",
      paramLabel = "GOAL",
      description = "For a literal or the study: condition (default), inverse or consistency.")
  private @Nullable Goal find;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description =
          "Draw the literal's condition: white where it holds, s downwards and t to the right.")
  private @Nullable Path plot;

  @Option(names = "--study", description = "Solve the 140 literals of the paper.")
  private boolean study;

  @Option(
      names = "--rules",
      description =
          "List equal terms that the rewriter keeps apart, and different ones that it identifies.")
  private boolean rules;

  @Option(
      names = "--queries",
      paramLabel = "DIR",
      description = "Write up to 100 scripts that have one to four solutions.")
  private @Nullable Path queries;

  @Option(
      names = "--grammar",
      paramLabel = "WORDS",
      description =
          "restricted, general or extended, or words as in 'x y 0 ones bvadd bvand bvult'. By default a literal gets all three, and rules and queries get general.")
  private @Nullable String grammar;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The most operators and leaves in a term of a rule or query (default 5).")
  private @Nullable Integer size;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "The width of rules and queries (default 4), or of the plot (default 8).")
  private @Nullable Integer width;

  @Mixin private WorkbenchOptions limits = new WorkbenchOptions();
  @Mixin HelpOption help = new HelpOption();

  private final PrintWriter out;

  SynthCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    long tasks =
        Stream.of(literal != null, study, rules, queries != null).filter(given -> given).count();
    require(tasks == 1, "give exactly one of a literal, --study, --rules and --queries");
    boolean enumerates = rules || queries != null;
    require(find == null || !enumerates, "--find needs a literal or --study");
    Goal goal = find == null ? Goal.CONDITION : find;
    require(
        plot == null || (literal != null && goal == Goal.CONDITION),
        "--plot draws the condition of a literal");
    require(
        plot == null || plot.toString().toLowerCase(Locale.ROOT).endsWith(".png"),
        "--plot takes a .png file");
    require(width == null || (width >= 1 && width <= MAX_WIDTH), "--width takes 1 to " + MAX_WIDTH);
    require(
        width == null || plot != null || enumerates, "--width needs --plot, --rules or --queries");
    require(size == null || (size >= 1 && size <= MAX_SIZE), "--size takes 1 to " + MAX_SIZE);
    require(size == null || enumerates, "--size needs --rules or --queries");
    List<Grammar> grammars = grammar == null ? Grammar.defaults() : List.of(Grammar.parse(grammar));
    if (study) {
      return limits.run(SynthesisStudy.of(goal, grammars), out);
    }
    if (literal != null) {
      solve(new Synthesiser(literal, goal), grammars);
      return Main.OK;
    }
    Grammar words = Grammar.parse(grammar == null ? "general" : grammar);
    int bits = width == null ? 4 : width;
    int largest = size == null ? DEFAULT_SIZE : size;
    return queries == null
        ? findRules(words, bits, largest)
        : writeQueries(words, bits, largest, queries);
  }

  private void solve(Synthesiser synthesiser, List<Grammar> grammars) throws IOException {
    Budget budget = limits.budget();
    if (plot != null) {
      int bits = width == null ? MAX_WIDTH : width;
      boolean[][] table =
          TimeLimit.within(budget, () -> synthesiser.conditionTable(bits))
              .orElseThrow(() -> new IOException(plot + ": time ran out before it was drawn"));
      Files.write(plot, Plot.png(table));
    }
    out.println(synthesiser.solve(grammars, budget).map(Object::toString).orElse("unknown"));
  }

  private int findRules(Grammar words, int bits, int largest) {
    RuleFinder.Totals totals = RuleFinder.run(words, bits, largest, limits.budget(), out::println);
    out.println(
        totals.terms()
            + " terms, "
            + totals.missing()
            + " missing rules, "
            + totals.wrong()
            + " wrong pairs"
            + (totals.isComplete() ? "" : "; stopped early, out of time or memory"));
    return totals.wrong() == 0 ? Main.OK : Subcommands.CONTRADICTION;
  }

  private int writeQueries(Grammar words, int bits, int largest, Path directory)
      throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new IOException(directory + ": not a directory");
    }
    List<String> scripts = QueryFinder.run(words, bits, largest, QUERIES, limits.budget());
    Files.createDirectories(directory);
    int number = 0;
    for (String script : scripts) {
      Path file;
      do { // earlier queries stay
        file = directory.resolve(String.format(Locale.ROOT, "query-%03d.smt2", ++number));
      } while (Files.exists(file));
      Files.writeString(file, script, StandardOpenOption.CREATE_NEW);
    }
    out.println("wrote " + scripts.size() + " queries to " + directory);
    return Main.OK;
  }
}
