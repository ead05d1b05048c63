package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/** Runs the simplifiers between stretches of search, each for a share of the search's effort. */
final class Inprocessing {
  private static final double LEARNT_VIVIFICATION_SHARE = 0.2;
  private static final double ORIGINAL_VIVIFICATION_SHARE = 0.04;

  private static final double ELIMINATION_TICKS_PER_WORD = 60;
  private static final long MIN_ELIMINATION_EFFORT = 10_000_000;

  /**
   * More slack dissolves full adders, whose clauses propagate better than their resolvents. That
   * pays only where long propagations make conflicts rare.
   */
  private static final int USUAL_SLACK = 2;

  private static final int GENEROUS_SLACK = 16;
  private static final double RARE_CONFLICT_TICKS = 20_000;

  private final Trail trail;
  private final Clauses clauses;
  private final Propagator propagator;
  private final Reconstruction reconstruction;
  private final Elimination elimination;
  private final Vivification vivification;

  private long ticksAtVivification;

  Inprocessing(Trail trail, Clauses clauses, Propagator propagator, Reconstruction reconstruction) {
    this.trail = trail;
    this.clauses = clauses;
    this.propagator = propagator;
    this.reconstruction = reconstruction;

    elimination = new Elimination(trail, clauses, reconstruction);
    vivification = new Vivification(trail, clauses, propagator);
  }

  /** Works on the learnt clauses. Needs level 0 and no pending propagation. */
  void vivifyLearnt(long searchTicks, Meter meter) {
    long effort = searchTicks - ticksAtVivification;
    ticksAtVivification = searchTicks;
    vivification.run(true, (long) (effort * LEARNT_VIVIFICATION_SHARE), meter);
  }

  /**
   * Works on all clauses, given the search's effort and conflicts since the last call. Needs level
   * 0 and no pending propagation.
   */
  void simplify(long searchEffort, long conflicts, int[] assumptions, Meter meter) {
    BitSet frozen = new BitSet();
    for (int literal : assumptions) {
      frozen.set(literal >> 1);
    }
    vivification.run(false, (long) (searchEffort * ORIGINAL_VIVIFICATION_SHARE), meter);
    if (settle(meter)) {
      new EquivalentLiterals(trail, clauses, meter).substitute(frozen, reconstruction, meter);
    }
    if (settle(meter)) {
      long minimum = MIN_ELIMINATION_EFFORT + (long) (ELIMINATION_TICKS_PER_WORD * clauses.size());
      boolean rareConflicts = searchEffort > RARE_CONFLICT_TICKS * conflicts;
      elimination.run(
          frozen, rareConflicts ? GENEROUS_SLACK : USUAL_SLACK, minimum + searchEffort / 5, meter);
      clauses.attach(meter);
    }
  }

  private boolean settle(Meter meter) {
    clauses.attach(meter);
    return !clauses.refuted && propagator.propagate(meter);
  }
}
