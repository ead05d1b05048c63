package org.tritwise.jmh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.check.Check;
import org.tritwise.ls.internal.path.Feature;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.ls.internal.search.Technique;
import org.tritwise.portfolio.smtlib.SmtLib;

/**
 * Runs the tuned search whole, and without each of its features. The limit is in steps, so the
 * table is the same on every machine. Arguments: the updates allowed, the number of seeds, and the
 * files.
 */
public final class Ablation {
  /** Files that prop-cb+ solves within this many updates tell nothing, and are left out. */
  private static final long EASY_UPDATES = 100_000;

  private final List<List<Term>> problems = new ArrayList<>();
  private final long updates;
  private final int seeds;

  private Ablation(String[] arguments) throws IOException {
    updates = Long.parseLong(arguments[0]);
    seeds = Integer.parseInt(arguments[1]);
    for (int i = 2; i < arguments.length; i++) {
      try (InputStream in = Files.newInputStream(Path.of(arguments[i]))) {
        List<Term> assertions = SmtLib.read(in, new Terms());
        SearchEngine paper =
            new SearchEngine(Technique.PROP_CB_PLUS, SearchEngine.WORD_LEVEL_BITS, 0, 1);
        if (!Check.run(assertions, paper, budget(EASY_UPDATES)).isSat()) {
          problems.add(assertions);
        }
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Ablation ablation = new Ablation(arguments);
    System.out.println(ablation.problems.size() + " files");
    System.out.println("| Without | Solved, by seed | Geometric mean of steps |\n|---|---|---|");
    ablation.printRow(List.of());
    for (Feature feature : Feature.values()) {
      ablation.printRow(List.of(feature));
    }
  }

  private static Budget budget(long updates) {
    return Budget.builder()
        .maxUpdates(updates)
        .maxPropagations(updates / Search.WORK_PER_PROPAGATION)
        .build();
  }

  private void printRow(List<Feature> omitted) {
    List<Integer> solvedBySeed = new ArrayList<>();
    double logSteps = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      SearchEngine engine = SearchEngine.tuned(seed);
      omitted.forEach(engine::switchOff);
      int solved = 0;
      for (List<Term> assertions : problems) {
        Result result = Check.run(assertions, engine, budget(updates));
        solved += result.isSat() ? 1 : 0;
        logSteps +=
            Math.log1p(
                (double) (result.count(Counter.UPDATES) + result.count(Counter.PROPAGATIONS)));
      }
      solvedBySeed.add(solved);
    }
    double meanSteps = Math.exp(logSteps / seeds / problems.size());
    System.out.printf(Locale.ROOT, "| %s | %s | %.0f |%n", omitted, solvedBySeed, meanSteps);
  }
}
