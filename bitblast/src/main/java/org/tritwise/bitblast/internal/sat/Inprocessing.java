package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/** Runs the simplifiers between stretches of search, each for a share of the search's effort. */
final class Inprocessing {
  

  private static final double LEARNT_VIVIFICATION_SHARE = 0.2;
  private static final double ORIGINAL_VIVIFICATION_SHARE = 0.04;
  
  private static final double ELIMINATION_TICKS_PER_WORD = 10;
  private static final long MIN_ELIMINATION_EFFORT = 10_000_000;

  private final Trail trail;
  private final Clauses clauses;
  private final Propagator propagator;
  private final Reconstruction reconstruction;
  private final Elimination elimination;
  private final Vivification vivification;
  
  private long ticksAtVivification;
  

  Inprocessing(
      Trail trail,
      Clauses clauses,
      Propagator propagator,
      Reconstruction reconstruction) {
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

/** Works on all clauses, but keeps the assumptions' variables. Needs the same. */
void simplify(long searchEffort, int[] assumptions, Meter meter) {

    BitSet frozen = new BitSet();
    for (int literal : assumptions) {
      frozen.set(literal >> 1);
    }
    vivification.run(false, (long) (searchEffort * ORIGINAL_VIVIFICATION_SHARE), meter);
    if (settle()) {
      new EquivalentLiterals(trail, clauses).substitute(frozen, reconstruction, meter);
    }
    if (settle()) {
      long minimum = MIN_ELIMINATION_EFFORT + (long) (ELIMINATION_TICKS_PER_WORD * clauses.size());
      elimination.run(frozen, minimum + searchEffort / 5, meter);
      clauses.attach();
    }
  }

  private boolean settle() {
    clauses.attach();
    return !clauses.refuted && propagator.propagate();
  }
}
