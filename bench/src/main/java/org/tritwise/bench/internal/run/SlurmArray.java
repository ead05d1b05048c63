package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.tritwise.bench.internal.results.ResultsFile;
import org.tritwise.portfolio.internal.script.CommandWords;

/** Runs a batch as a Slurm job array, one task for each shard that still lacks rows. */
public final class SlurmArray {
  private final Plan plan;
  private final int shards;
  private final Path directory;
  private final PrintWriter log;

  /** The shards' files, their logs and the job script go in a directory beside the results. */
  public SlurmArray(Plan plan, int shards, Path resultsPath, PrintWriter log) {
    this.plan = plan;
    this.shards = shards;
    this.log = log;
    directory = Path.of(resultsPath.toAbsolutePath() + ".shards");
  }

  /**
   * Submits the unfinished shards, waits for them and merges their rows into the results.
   *
   * @param batchCommand runs the plan when given {@code --shard} and {@code --out}
   */
  public void run(ResultsFile results, CommandMaker batchCommand, List<String> sbatchOptions)
      throws IOException, InterruptedException {
    plan.check(results);
    BitSet unfinished = merge(results);
    if (unfinished.isEmpty()) {
      return;
    }
    submit(writeScript(batchCommand), unfinished, sbatchOptions);
    unfinished = merge(results);
    if (!unfinished.isEmpty()) {
      throw new IOException(
          "shards %s of %s did not finish; their logs are in %s, and the same command submits them again"
              .formatted(ranges(unfinished), shards, directory));
    }
  }

  /** Takes in what the shards have recorded, and returns those that still lack rows. */
  private BitSet merge(ResultsFile results) throws IOException {
    for (int index = 1; index <= shards; index++) {
      Path part = directory.resolve(index + "-of-" + shards + ".csv");
      if (Files.isRegularFile(part) && Files.size(part) > 0) {
        results.addAll(part);
      }
    }
    BitSet unfinished = new BitSet();
    plan.forEachMissing(results, task -> unfinished.set(Shard.indexOf(task.id(), shards)));
    return unfinished;
  }

  private Path writeScript(CommandMaker batchCommand) throws IOException {
    Files.createDirectories(directory);
    String script =
        """
        #!/bin/sh
        # Runs one shard. To run shard 1 alone: sbatch --array=1 job.sh
        cd %s || exit
        exec %s --shard="$SLURM_ARRAY_TASK_ID/%s" --out=%s/"$SLURM_ARRAY_TASK_ID-of-%s.csv"
        """
            .formatted(
                CommandWords.quote(Path.of("").toAbsolutePath().toString()),
                CommandWords.join(batchCommand.in(directory)),
                shards,
                CommandWords.quote(directory.toString()),
                shards);
    return Files.writeString(directory.resolve("job.sh"), script);
  }

  private void submit(Path script, BitSet indices, List<String> options)
      throws IOException, InterruptedException {
    if (!Child.isProgram("sbatch")) {
      throw new IOException("--slurm needs Slurm's sbatch on the PATH");
    }
    List<String> command = new ArrayList<>(List.of("sbatch", "--wait", "--job-name=tritwise"));
    command.add("--cpus-per-task=" + plan.jobs());
    command.add("--output=" + directory.toString().replace("%", "%%") + "/%a.log");
    command.addAll(options);
    command.add("--array=" + ranges(indices));
    command.add(script.toString());
    log.println("Submitting shards " + ranges(indices) + " of " + shards + " and waiting for them");
    log.flush();
    try (Child sbatch = new Child(scratch -> command)) {
      for (boolean ended = false; !ended; ) {
        Child.Line line = sbatch.nextLine(Long.MAX_VALUE);
        ended = line == null || line.endOfOutput();
        if (line != null && !line.text().isEmpty()) {
          log.println(line.text());
          log.flush();
        }
      }
    }
  }

  /** Slurm's notation, such as {@code 1-3,7}. */
  static String ranges(BitSet indices) {
    StringJoiner ranges = new StringJoiner(",");
    for (int first = indices.nextSetBit(0); first >= 0; ) {
      int end = indices.nextClearBit(first);
      ranges.add(end - first == 1 ? "" + first : first + "-" + (end - 1));
      first = indices.nextSetBit(end);
    }
    return ranges.toString();
  }
}
