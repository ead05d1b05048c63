package org.tritwise.portfolio.internal.schedule;

import org.tritwise.bitblast.internal.BitBlastRun;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Engine;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.SearchEngine;

/**
 * Local search and SAT solving in turns that grow. The search's best assignment gives the SAT
 * solver its first phases, and the bits that the SAT solver fixes narrow the search's domains.
 *
 * <p>The search gets under a tenth of the time, which is all that an unsatisfiable formula loses.
 * That suffices, since it mostly succeeds early or not at all.
 */
public final class Alternation implements Engine {
  private static final long LEAST_SEARCH_WORK = 2_000;
  private static final long FIRST_SAT_TICKS = 1_000_000;
  private static final long MAX_SAT_TICKS = 1L << 40;
  private static final long SAT_TICKS_PER_SEARCH_WORK = 10;

  private final SearchEngine searchEngine;
  private final long seed;

  public Alternation(SearchEngine searchEngine, long seed) {
    this.searchEngine = searchEngine;
    this.seed = seed;
  }

  @Override
  public Verdict solve(Formula formula, Meter meter) {
    Search search = searchEngine.start(formula, meter);
    if (search.hasContradictoryRanges()) {
      return new Verdict.Refuted(Stage.SIMPLIFIER);
    }
    if (search.advance(LEAST_SEARCH_WORK + circuitSize(formula))) {
      return search.verdict();
    }
    BitBlastRun sat = new BitBlastRun(formula, meter, seed);
    // Lemmas on wide arithmetic converge faster from the small values that default phases give.
    if (!sat.isApproximate()) {
      sat.suggestPhases(search.bestAssignment());
    }
    for (long ticks = FIRST_SAT_TICKS; ; ticks = Math.min(ticks + ticks / 2, MAX_SAT_TICKS)) {
      Verdict verdict = sat.advance(ticks);
      if (!(verdict instanceof Verdict.Undecided) || meter.remaining(Counter.SAT_CONFLICTS) <= 0) {
        return verdict;
      }

      search.learn(new FixedBits(sat));
      if (search.advance(ticks / SAT_TICKS_PER_SEARCH_WORK)) {
        return search.verdict();
      }
    }
  }

  /**
   * About the number of gates that bit-blasting will build. A unit of search work costs a small
   * part of what a gate does, so the first turn is cheap beside the encoding that it may save.
   */
  private static long circuitSize(Formula formula) {
    long gates = 0;
    for (Node node : formula.nodes()) {
      long width = node.arity() == 0 ? 0 : Math.max(node.width(), node.operand(0).width());
      gates +=
          switch (node.kind()) {
            case MUL, UDIV, UREM -> width * Math.min(width, 32);
            case SHL, LSHR, ASHR, ADD -> 4 * width;
            case AND, XOR, EQ, ULT, SLT, ITE -> width;
            case CONSTANT, VARIABLE, NOT, CONCAT, EXTRACT, SIGN_EXTEND -> 1;
          };
    }
    return gates;
  }

  private record FixedBits(BitBlastRun sat) implements ConstantBits {
    @Override
    public BitVector lo(Node node) {
      return sat.fixedLo(node);
    }

    @Override
    public BitVector hi(Node node) {
      return sat.fixedHi(node);
    }
  }
}
