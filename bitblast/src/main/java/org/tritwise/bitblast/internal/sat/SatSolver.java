package org.tritwise.bitblast.internal.sat;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

/**
 * An incremental CDCL solver. Clauses and variables may be added between calls of {@link #solve},
 * and the solver stays usable when the meter throws.
 */
public final class SatSolver implements ClauseSink {
  /** How a call of {@link #solve} ended. */
  public enum Outcome {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  private static final double REDUCTION_PAUSE = 300;
  private static final double REPHASING_PAUSE = 1000;
  private static final double MODE_PAUSE = 1000;

  /** In ticks, not conflicts: long chains of gates gain the most, and have few conflicts. */
  private static final double SIMPLIFICATION_PAUSE = 2_000_000;

  private static final double PAUSE_PER_WORD = 4;

  private final Trail trail = new Trail();
  private final Clauses clauses;
  private final Propagator propagator;
  private final Decisions decisions;
  private final ConflictAnalysis analysis;
  private final Reconstruction reconstruction;
  private @Nullable Inprocessing inprocessing;
  private final double patience;
  private final Restarts restarts = new Restarts();
  private final Schedule reductions;
  private final Schedule rephasings;
  private final Schedule modeSwitches;
  private final IntList failed = new IntList();
  private final BitSet model = new BitSet();

  /** For callers that did not {@link #prepare}. */
  private final Meter unlimited = new Meter(Budget.unlimited());

  private long conflicts;
  private long addedClauses;
  private long searchTicks;
  private long simplifications;
  private long ticksAtSimplification;
  private long conflictsAtSimplification;
  private long modeStartTicks;
  private long stableUntilTicks;

  public SatSolver(long seed) {
    this(seed, 1, null);
  }

  /** The pauses between recurring tasks are multiplied by {@code patience}; tests shorten them. */
  SatSolver(long seed, double patience, @Nullable Proof proof) {
    clauses = new Clauses(trail, proof);
    propagator = new Propagator(trail, clauses);
    decisions = new Decisions(trail, seed);
    analysis = new ConflictAnalysis(trail, clauses.arena);
    reconstruction = new Reconstruction(trail, clauses, decisions);
    this.patience = patience;
    reductions = new Schedule(REDUCTION_PAUSE * patience, 0.6);
    rephasings = new Schedule(REPHASING_PAUSE * patience, 1);
    modeSwitches = new Schedule(MODE_PAUSE * patience, 1.5);
  }

  @Override
  public void prepare(int count, Meter meter) {
    clauses.attach(meter);
    reserve(count, meter);
  }

  @Override
  public int addVariables(int count) {
    reserve(count, unlimited);
    int first = trail.variables;
    while (trail.variables < first + count) {
      decisions.add(trail.variables++);
    }
    return first;
  }

  private void reserve(int count, Meter meter) {
    int first = trail.variables;
    if (!trail.hasRoomFor((long) first + count)) {
      // Literals need twice the room of variables. The first batch is often the only one.
      int capacity = first == 0 ? count : IntList.grownCapacity(2L * (first + count)) / 2;
      clauses.watches.reserve(capacity, meter);
      meter.tick(capacity);
      decisions.reserve(capacity, meter);
      meter.tick(capacity);
      analysis.reserve(capacity);
      // A spent budget can stop this anywhere, so the one that is asked for room grows last.
      trail.reserve(capacity, meter);
    }
  }

  @Override
  public void addClause(IntList literals) {
    addedClauses++;
    returnToRoot(unlimited);
    if (!clauses.refuted && Clauses.normalise(literals)) {
      reconstruction.revive(literals.items(), 0, literals.size());
      clauses.addAtRoot(literals.items(), 0, literals.size(), 0);
    }
  }

  /** Searches until it has an answer, or has used about that many more ticks or conflicts. */
  public Outcome solve(Meter meter, long maxTicks, long maxConflicts, int... assumptions) {
    long ticksBefore = clauses.ticks;
    long conflictsBefore = conflicts;
    failed.clear();
    returnToRoot(meter);
    reconstruction.revive(assumptions, 0, assumptions.length);
    reconstruction.restore(meter);
    Outcome outcome = null;
    while (outcome == null && !clauses.refuted) {
      long ticks = clauses.ticks++;
      boolean consistent = propagator.propagate(meter);
      searchTicks += clauses.ticks - ticks;
      if (!consistent && !clauses.refuted && conflicts - conflictsBefore >= maxConflicts) {
        outcome = Outcome.UNKNOWN;
        decisions.backtrack(0);
      } else if (!consistent) {
        learn(meter);
      } else if (!maintain(assumptions, meter)) {
        outcome = decide(assumptions, meter);
      }
      meter.tick(clauses.ticks - ticks);
      // A slice ends only after a conflict, so that even the shortest makes progress.
      if (!consistent && !clauses.refuted && clauses.ticks - ticksBefore >= maxTicks) {
        outcome = Outcome.UNKNOWN;
      }
    }
    return outcome == null ? Outcome.UNSATISFIABLE : outcome;
  }

  /** The true variables, after a satisfiable call. */
  public BitSet model() {
    return model;
  }

  /** After an unsatisfiable call: assumptions that cannot hold together with the clauses. */
  public int[] failedAssumptions() {
    return failed.toArray();
  }

  /** Whether the clauses are known to imply the literal. */
  public boolean isFixed(int literal) {
    return trail.values[literal] > 0 && trail.levels[literal >> 1] == 0;
  }

  /** Makes the next decision on the literal's variable choose this literal. */
  public void suggest(int literal) {
    decisions.backtrack(0);
    decisions.phases.suggest(literal);
  }

  public int variables() {
    return trail.variables;
  }

  public long addedClauses() {
    return addedClauses;
  }

  public long conflicts() {
    return conflicts;
  }

  public long ticks() {
    return clauses.ticks;
  }

  /** A spent budget may have left the clauses detached, rather than wait for them. */
  private void returnToRoot(Meter meter) {
    decisions.backtrack(0);
    clauses.attach(meter);
  }

  private void learn(Meter meter) {
    if (clauses.refuted) {
      return;
    }
    conflicts++;
    boolean stable = decisions.isStable();
    if (stable) {
      decisions.phases.noteConsistent(trail, trail.endOf(trail.level() - 1));
    }
    analysis.analyse(propagator.conflictLiteral, propagator.conflictReason, stable, meter);
    long effort = 4L * analysis.involved.size() + trail.size - trail.endOf(analysis.jumpLevel);
    clauses.ticks += effort;
    searchTicks += effort;
    decisions.bump(analysis.involved, meter);
    meter.tick(analysis.involved.size());
    restarts.noteConflict(analysis.glue, stable);
    decisions.backtrack(analysis.jumpLevel);
    IntList learnt = analysis.learnt;
    clauses.prove(learnt);
    int reason =
        learnt.size() == 1
            ? Trail.NO_REASON
            : clauses.add(learnt, Arena.learntFlags(analysis.glue));
    trail.assign(learnt.get(0), reason);
  }

  /** Runs a recurring task if one is due, and says whether it did. */
  private boolean maintain(int[] assumptions, Meter meter) {
    if (restarts.takeIfDue(decisions.isStable())) {
      decisions.restart(assumptions.length, meter);
    } else if (decisions.isStable()
        ? searchTicks >= stableUntilTicks
        : modeSwitches.takeIfDue(conflicts)) {
      switchMode();
    } else if (reductions.takeIfDue(conflicts)) {
      decisions.backtrack(0);
      Reduction.run(clauses);
      inprocessing().vivifyLearnt(searchTicks, meter);
    } else if (searchTicks - ticksAtSimplification > simplificationPause()) {
      simplify(assumptions, meter);
    } else if (decisions.isStable() && rephasings.takeIfDue(conflicts)) {
      decisions.backtrack(0);
      decisions.phases.rephase(trail.variables);
    } else {
      return false;
    }
    return true;
  }

  private double simplificationPause() {
    return (simplifications + 1)
        * patience
        * (SIMPLIFICATION_PAUSE + PAUSE_PER_WORD * (double) clauses.size());
  }

  private void simplify(int[] assumptions, Meter meter) {
    long recentTicks = searchTicks - ticksAtSimplification;
    long recentConflicts = conflicts - conflictsAtSimplification;
    simplifications++;
    ticksAtSimplification = searchTicks;
    conflictsAtSimplification = conflicts;
    decisions.backtrack(0);
    inprocessing().simplify(recentTicks, recentConflicts, assumptions, meter);
  }

  /** Made on demand, since an easy formula should not pay for loading its classes. */
  private Inprocessing inprocessing() {
    if (inprocessing == null) {
      inprocessing = new Inprocessing(trail, clauses, propagator, reconstruction);
    }
    return inprocessing;
  }

  /** Stable mode gets as many ticks as the focused stretch before it took. */
  private void switchMode() {
    if (decisions.isStable()) {
      modeSwitches.restartPause(conflicts);
    }
    stableUntilTicks = 2 * searchTicks - modeStartTicks;
    modeStartTicks = searchTicks;
    decisions.switchMode();
    restarts.resetSequence();
  }

  /** Opens a level, or else returns the answer. Level n belongs to the n-th assumption. */
  private @Nullable Outcome decide(int[] assumptions, Meter meter) {
    int level = trail.level();
    int literal = level < assumptions.length ? assumptions[level] : decisions.next(meter);
    if (literal < 0) {
      recordModel(meter);
      return Outcome.SATISFIABLE;
    }
    if (trail.values[literal] < 0) {
      new DecisionTracer(trail, clauses).trace(literal, Trail.NO_REASON, failed);
      for (int i = 0; i < failed.size(); i++) {
        failed.set(i, failed.get(i) ^ 1);
      }
      failed.add(literal);
      return Outcome.UNSATISFIABLE;
    }
    if (trail.values[literal] > 0) {
      trail.openLevel();
    } else {
      trail.decide(literal);
    }
    return null;
  }

  private void recordModel(Meter meter) {
    model.clear();
    for (int variable = 0; variable < trail.variables; variable++) {
      meter.tick();
      model.set(variable, trail.values[2 * variable] > 0);
    }
    reconstruction.extend(model, meter);
  }
}
