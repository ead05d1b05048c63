package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/** Runs the simplifiers between stretches of search, each for a share of the search's effort. */
final class Inprocessing {
  /** A pass over all clauses waits until the search has spent this many ticks on each word. */
  private static final double TICKS_PER_WORD = 3;

  private static final double LEARNT_VIVIFICATION_SHARE = 0.2;
  private static final double ORIGINAL_VIVIFICATION_SHARE = 0.04;
  private static final double ELIMINATION_PAUSE = 1500;
  private static final double ELIMINATION_TICKS_PER_WORD = 10;
  private static final long MIN_ELIMINATION_EFFORT = 10_000_000;

  private final Trail trail;
  private final Clauses clauses;
  private final Propagator propagator;
  private final Reconstruction reconstruction;
  private final Elimination elimination;
  private final Vivification vivification;
  private final Schedule eliminations;
  private final double patience;
  private long ticksAtVivification;
  private long ticksAtElimination;

  Inprocessing(
      Trail trail,
      Clauses clauses,
      Propagator propagator,
      Reconstruction reconstruction,
      double patience) {
    this.trail = trail;
    this.clauses = clauses;
    this.propagator = propagator;
    this.reconstruction = reconstruction;
    this.patience = patience;
    elimination = new Elimination(trail, clauses, reconstruction);
    vivification = new Vivification(trail, clauses, propagator);
    eliminations = new Schedule(ELIMINATION_PAUSE * patience, 1);
  }

  /** Needs level 0 and no pending propagation. The assumptions' variables stay. */
  void run(long conflicts, long searchTicks, int[] assumptions, Meter meter) {
    long effort = searchTicks - ticksAtVivification;
    ticksAtVivification = searchTicks;
    vivification.run(true, (long) (effort * LEARNT_VIVIFICATION_SHARE), meter);
    long sinceElimination = searchTicks - ticksAtElimination;
    double size = clauses.learntStart + 4.0 * trail.variables;
    if (clauses.refuted
        || sinceElimination < TICKS_PER_WORD * patience * size
        || !eliminations.takeIfDue(conflicts)) {
      return;
    }
    ticksAtElimination = searchTicks;
    BitSet frozen = new BitSet();
    for (int literal : assumptions) {
      frozen.set(literal >> 1);
    }
    vivification.run(false, (long) (sinceElimination * ORIGINAL_VIVIFICATION_SHARE), meter);
    if (settle()) {
      new EquivalentLiterals(trail, clauses).substitute(frozen, reconstruction, meter);
    }
    if (settle()) {
      long minimum = MIN_ELIMINATION_EFFORT + (long) (ELIMINATION_TICKS_PER_WORD * size);
      elimination.run(frozen, minimum + sinceElimination / 5, meter);
      clauses.attach();
    }
  }

  private boolean settle() {
    clauses.attach();
    return !clauses.refuted && propagator.propagate();
  }
}
