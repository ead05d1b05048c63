package org.tritwise.portfolio;

import org.tritwise.bitblast.internal.AigConstantBits;
import org.tritwise.bitblast.internal.BitBlastEngine;
import org.tritwise.bitblast.internal.ExternalSatEngine;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.ls.SearchOptions;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.ls.internal.search.Technique;
import org.tritwise.portfolio.internal.incremental.Assertions;
import org.tritwise.portfolio.internal.incremental.Checker;
import org.tritwise.portfolio.internal.schedule.Alternation;
import org.tritwise.portfolio.internal.schedule.CnfDump;
import org.tritwise.portfolio.internal.schedule.Sequence;
import org.tritwise.portfolio.internal.schedule.SideBySide;

/** Puts together the engine that options describe. */
final class Engines {
  private Engines() {}

  static Checker checker(SolverOptions options, Assertions assertions) {
    Procedure afresh = of(options);
    long seed = options.search().seed();
    boolean searches = options.engine() != Engine.BIT_BLASTING;
    // Clauses are kept only by the built-in SAT solver, taking turns on the caller's thread.
    Alternation alternation =
        afresh instanceof Alternation same
            ? same
            : afresh instanceof BitBlastEngine ? new Alternation(null, seed) : null;
    return new Checker(assertions, afresh, alternation, searches, seed);
  }

  private static Procedure of(SolverOptions options) {
    Procedure engine =
        switch (options.engine()) {
          case PORTFOLIO -> portfolio(options);
          case LOCAL_SEARCH -> search(options);
          case BIT_BLASTING -> bitBlasting(options);
        };
    return options.cnfFile().isPresent() ? new CnfDump(options.cnfFile().get(), engine) : engine;
  }

  private static Procedure portfolio(SolverOptions options) {
    int threads = options.search().threads();
    if (threads > 1 && options.schedule() == Schedule.ALTERNATING) {
      return new SideBySide(bitBlasting(options), search(options), threads - 1);
    }
    return options.schedule() == Schedule.PAPER || !options.satCommand().isEmpty()
        ? new Sequence(search(options), bitBlasting(options))
        : new Alternation(search(options), options.search().seed());
  }

  private static Procedure bitBlasting(SolverOptions options) {
    return options.satCommand().isEmpty()
        ? new BitBlastEngine(options.search().seed())
        : new ExternalSatEngine(options.satCommand());
  }

  private static SearchEngine search(SolverOptions options) {
    SearchOptions search = options.search();
    return new SearchEngine(
        Technique.valueOf(search.config().name()),
        options.constantBits() == ConstantBitSource.AIG
            ? new AigConstantBits()
            : SearchEngine.WORD_LEVEL_BITS,
        search.seed(),
        search.threads());
  }
}
