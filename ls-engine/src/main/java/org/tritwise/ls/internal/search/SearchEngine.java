package org.tritwise.ls.internal.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.tritwise.core.Counter;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Race;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.path.Feature;
import org.tritwise.ternary.internal.propagation.WordLevelBits;

/** The local search as an engine: it finds a model or spends the budget. */
public final class SearchEngine implements Procedure {
  /** The default source of constant bits. */
  public static final ConstantBits.Analysis WORD_LEVEL_BITS = new WordLevelBits.Analysis();

  private final Technique technique;
  private final ConstantBits.Analysis analysis;
  private final long seed;
  private final int threads;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  public SearchEngine(Technique technique, ConstantBits.Analysis analysis, long seed, int threads) {
    this.technique = technique;
    this.analysis = analysis;
    this.seed = seed;
    this.threads = threads;
    if (technique == Technique.TUNED) {
      features.addAll(EnumSet.allOf(Feature.class));
    }
  }

  /** The default configuration, on one thread. */
  public static SearchEngine tuned(long seed) {
    return new SearchEngine(Technique.TUNED, WORD_LEVEL_BITS, seed, 1);
  }

  /** For ablations. */
  public void switchOff(Feature feature) {
    features.remove(feature);
  }

  /** Compiles the formula and sets up one search that has not moved yet. */
  public Search start(Formula formula, Meter meter) {
    return new Search(new Problem(formula, technique, features, analysis, meter), seed, meter);
  }

  /** An engine of one search that stops after that much work; see {@link Search#advance(long)}. */
  public Procedure limitedTo(long work) {
    return (formula, meter) -> {
      Search search = start(formula, meter);
      search.advance(work);
      return search.verdict();
    };
  }

  /** Compiles the formula once, for that many searches that divide the step counts among them. */
  public List<Function<Meter, Verdict>> attempts(Formula formula, Meter meter, int count) {
    Problem problem = new Problem(formula, technique, features, analysis, meter);
    List<Function<Meter, Verdict>> attempts = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long ownSeed = seed + (i << 32);
      attempts.add(own -> finish(new Search(problem, ownSeed, own), own, count));
    }
    return attempts;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    return threads == 1
        ? finish(start(formula, meter), meter, 1)
        : Race.run(attempts(formula, meter, threads), meter);
  }

  private static Verdict finish(Search search, Meter meter, int sharers) {
    search.advance(
        meter.remaining(Counter.MOVES) / sharers,
        meter.remaining(Counter.PROPAGATIONS) / sharers,
        meter.remaining(Counter.UPDATES) / sharers);
    return search.verdict();
  }
}
