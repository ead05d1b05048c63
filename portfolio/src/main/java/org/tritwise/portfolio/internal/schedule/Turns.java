package org.tritwise.portfolio.internal.schedule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.bitblast.internal.BitBlastRun;
import org.tritwise.bitblast.internal.CircuitSize;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.ls.internal.search.Search;

/**
 * The turns of the two engines on one formula. The search's best assignment gives the SAT solver
 * its first phases, and the bits that the SAT solver fixes narrow the search's domains.
 *
 * <p>The search gets under a tenth of the time, which is all that an unsatisfiable formula loses.
 * That suffices, since it mostly succeeds early or not at all.
 */
public final class Turns {
  public static final long FIRST_TICKS = 1_000_000;
  private static final long MAX_TICKS = 1L << 40;
  private static final long LEAST_SEARCH_WORK = 2_000;
  private static final long TICKS_PER_SEARCH_WORK = 10;

  private final Formula formula;
  private final @Nullable Search search;
  private final long seed;
  private final Meter meter;
  private @Nullable BitBlastRun sat;

  Turns(Formula formula, @Nullable Search search, long seed, Meter meter) {
    this.formula = formula;
    this.search = search;
    this.seed = seed;
    this.meter = meter;
  }

  /** The values under which the search, which there must be, saw the fewest false roots. */
  public Assignment bestAssignment() {
    return Objects.requireNonNull(search).bestAssignment();
  }

  /** The length of the SAT solver's turn after one of that many ticks. */
  public static long after(long ticks) {
    return Math.min(ticks + ticks / 2, MAX_TICKS);
  }

  /**
   * The work of the search's first turn. A unit costs a small part of what a gate does, so the turn
   * is cheap beside the encoding that it may save.
   */
  private long firstSearchWork() {
    return LEAST_SEARCH_WORK + CircuitSize.of(formula);
  }

  /** Whether a turn of the SAT solver ends the check. */
  public static boolean isLast(Verdict verdict, Meter meter) {
    return !(verdict instanceof Verdict.Undecided) || meter.remaining(Counter.SAT_CONFLICTS) <= 0;
  }

  public Verdict searchFirst() {
    return search != null && search.hasContradictoryRanges()
        ? new Verdict.Refuted(Stage.SIMPLIFIER)
        : advanceSearch(firstSearchWork());
  }

  /** The search's turn after one of that many ticks. */
  public Verdict search(long ticks) {
    if (search != null && sat != null) {
      search.learn(new FixedBits(sat));
    }
    return advanceSearch(ticks / TICKS_PER_SEARCH_WORK);
  }

  /** A turn of the SAT solver; the first one bit-blasts. */
  public Verdict prove(long ticks) {
    if (sat == null) {
      sat = new BitBlastRun(formula, meter, seed);
      // Lemmas on wide arithmetic converge faster from the small values that default phases give.
      if (search != null && !sat.isApproximate()) {
        sat.suggestPhases(search.bestAssignment());
      }
    }
    return sat.advance(ticks);
  }

  /** Takes turns until one decides or the conflicts are used. */
  public Verdict finish() {
    for (long ticks = FIRST_TICKS; ; ticks = after(ticks)) {
      Verdict verdict = prove(ticks);
      if (isLast(verdict, meter)) {
        return verdict;
      }
      verdict = search(ticks);
      if (!(verdict instanceof Verdict.Undecided)) {
        return verdict;
      }
    }
  }

  private Verdict advanceSearch(long work) {
    return search != null && search.advance(work)
        ? search.verdict()
        : new Verdict.Undecided(UnknownReason.STEP_LIMIT);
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
