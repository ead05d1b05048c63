package org.tritwise.cli;

import static org.tritwise.cli.Subcommands.require;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tritwise.bench.internal.report.Summary;
import org.tritwise.bench.internal.results.Micros;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.bench.internal.run.Benchmarks;
import org.tritwise.bench.internal.run.Contestant;
import org.tritwise.bench.internal.run.Plan;
import org.tritwise.bench.internal.run.Progress;
import org.tritwise.bench.internal.run.Runner;
import org.tritwise.bench.internal.run.Shard;
import org.tritwise.bench.internal.run.SlurmArray;
import org.tritwise.bench.internal.run.ThisProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tritwise batch}: runs contestants over many files and seeds. */
@Command(
    name = "tritwise batch",
    description =
        "Runs solvers on many files, records each run in a CSV file and prints a summary. The same command resumes an interrupted batch.",
    footer = Subcommands.EXIT_STATUS,
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("FieldCanBeFinal") // picocli assigns the fields.
final class BatchCommand implements Callable<Integer> {
  private static final double MOST_SECONDS = 1e7;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "A script, or a directory to search for .smt2 and .smt2.gz files. @LIST reads arguments from a file, one a line.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "NAME=FLAGS",
      description =
          "A contestant: Tritwise with these flags. With no contestant at all, Tritwise runs with its defaults.")
  private List<String> configs = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "A contestant: a command started for each run. It may use {file}, {seed} and {timeout}; without {file}, the file comes last.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--worker",
      paramLabel = "NAME=COMMAND",
      description = "A contestant: a long-lived command that speaks the worker protocol.")
  private List<String> workers = new ArrayList<>();

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run (default 60).")
  private double timeout = 60;

  @Option(names = "--memory", paramLabel = "MB", description = "For each run (default 4096).")
  private int memory = 4096;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default 1).")
  private int jobs = 1;

  @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N (default 1).")
  private int seeds = 1;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long a new worker solves small files unrecorded (default 1).")
  private double warmUp = 1;

  @Option(names = "--cold", description = "Start a new JVM for each run, and time its start too.")
  private boolean cold;

  @Option(names = "--out", paramLabel = "FILE", description = "The results (default results.csv).")
  private Path resultsPath = Path.of("results.csv");

  @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N.")
  private @Nullable String shard;

  @Option(
      names = "--slurm",
      description = "Submit a Slurm job array, wait for it, and merge its rows.")
  private boolean slurm;

  @Option(
      names = "--slurm-shards",
      paramLabel = "N",
      description = "The size of the array (default 100).")
  private int slurmShards = 100;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Pass an option to sbatch, as in --sbatch=--partition=long.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Mixin HelpOption help = new HelpOption();

  private final PrintWriter out;
  private final PrintWriter err;

  BatchCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Plan plan = plan();
    Summary summary = new Summary();
    try (ResultsFile results = ResultsFile.open(resultsPath)) {
      if (!slurm) {
        PrintWriter terminal = onTerminal() ? err : new PrintWriter(Writer.nullWriter());
        new Runner(plan, results, new Progress(terminal, System::nanoTime)).run();
      } else {
        new SlurmArray(plan, slurmShards, resultsPath, err)
            .run(results, this::shardCommand, sbatchOptions);
      }
      results.read(summary::add);
    }
    out.print(summary.text());
    out.flush();
    return summary.contradictions().isEmpty() ? Main.OK : Subcommands.CONTRADICTION;
  }

  private Plan plan() throws IOException {
    require(
        timeout >= 1e-6 && timeout <= MOST_SECONDS,
        "--timeout takes a positive number of seconds, up to 10000000");
    require(warmUp >= 0 && warmUp <= MOST_SECONDS, "--warm-up takes 0 or more seconds");
    require(memory >= 16, "--memory takes 16 MB or more");
    require(jobs >= 1, "--jobs takes 1 or more");
    require(seeds >= 1, "--seeds takes 1 or more");
    require(slurmShards >= 1, "--slurm-shards takes 1 or more");
    require(!slurm || shard == null, "--slurm picks the shards, so leave --shard out");
    require(slurm || sbatchOptions.isEmpty(), "--sbatch needs --slurm");
    return new Plan(
        new Benchmarks(inputs),
        contestants(),
        seeds,
        shard == null ? Shard.WHOLE : Shard.parse(shard),
        Math.round(timeout * Micros.PER_SECOND),
        memory,
        jobs,
        cold,
        Math.round(warmUp * Micros.PER_SECOND));
  }

  private List<Contestant> contestants() throws IOException {
    List<Contestant> all = new ArrayList<>();
    for (String config : configs) {
      all.add(BatchWorker.contestant(name(config), value(config), memory, cold));
    }
    workers.forEach(w -> all.add(Contestant.outside(name(w), Contestant.Kind.WORKER, value(w))));
    solvers.forEach(s -> all.add(Contestant.outside(name(s), Contestant.Kind.COMMAND, value(s))));
    return all.isEmpty() ? List.of(BatchWorker.contestant("tritwise", "", memory, cold)) : all;
  }

  /** This command again, without what concerns Slurm and the results file. */
  private List<String> shardCommand(Path directory) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("batch", "--timeout=" + timeout));
    arguments.addAll(List.of("--memory=" + memory, "--jobs=" + jobs, "--seeds=" + seeds));
    arguments.add(cold ? "--cold" : "--warm-up=" + warmUp);
    configs.forEach(config -> arguments.add("--config=" + config));
    workers.forEach(worker -> arguments.add("--worker=" + worker));
    solvers.forEach(solver -> arguments.add("--solver=" + solver));
    // The system limits the length of a command, and a list can name any number of files.
    List<String> paths = inputs.stream().map(input -> input.toAbsolutePath().toString()).toList();
    arguments.addAll(ArgumentFiles.save(paths, directory.resolve("inputs.txt")));
    return ThisProgram.command(List.of(), Main.class, arguments);
  }

  @SuppressWarnings("SystemConsoleNull") // JDK 22 added isTerminal, which is asked where it exists.
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  private static String name(String contestant) {
    require(contestant.contains("="), "a contestant is NAME=..., such as z3=z3, not " + contestant);
    return contestant.substring(0, contestant.indexOf('='));
  }

  private static String value(String contestant) {
    return contestant.substring(name(contestant).length() + 1);
  }
}
