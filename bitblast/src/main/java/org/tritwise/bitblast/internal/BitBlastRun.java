package org.tritwise.bitblast.internal;

import java.util.BitSet;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.sat.SatSolver;
import org.tritwise.bitblast.internal.sat.SatSolver.Outcome;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** The bit-blasting of one formula, which can be advanced in slices. Drop it once it has thrown. */
public final class BitBlastRun {
  private static final int LAZY_WIDTH = 32;

  private final Formula formula;
  private final Meter meter;

  private final SatSolver solver;
  private final Encoding encoding;
  private long recordedVariables;
  private long recordedClauses;

  /** Builds the circuits and their clauses, which takes time in proportion to their size. */
  public BitBlastRun(Formula formula, Meter meter, long seed) {
    this(formula, meter, seed, LAZY_WIDTH);
  }

  BitBlastRun(Formula formula, Meter meter, long seed, int lazyWidth) {
    this.formula = formula;
    this.meter = meter;
    solver = new SatSolver(seed);
    encoding = new Encoding(formula, solver, lazyWidth, meter);
  }

  /**
   * Searches on for about that many ticks, each about one cache line visited. Gives {@code
   * Undecided(STEP_LIMIT)} when they are used, or when the budget allows no more conflicts.
   */
  public Verdict advance(long effortTicks) {
    long conflictsBefore = solver.conflicts();
    try {
      return search(effortTicks, meter.remaining(Counter.SAT_CONFLICTS));
    } finally {
      meter.add(Counter.SAT_CONFLICTS, solver.conflicts() - conflictsBefore);
      meter.add(Counter.SAT_VARIABLES, solver.variables() - recordedVariables);
      meter.add(Counter.SAT_CLAUSES, solver.addedClauses() - recordedClauses);
      recordedVariables = solver.variables();
      recordedClauses = solver.addedClauses();
    }
  }

  /** Whether some wide operation has no circuit yet. */
  public boolean isApproximate() {
    return encoding.arithmetic.isApproximate();
  }

  /** Makes the search try these values of the variables, and of the nodes above them, first. */
  public void suggestPhases(Assignment assignment) {
    BitSet values = new BitSet();
    for (Node node : formula.nodes()) {
      meter.tick(node.width());
      BitVector value = assignment.valueOf(node);
      int[] word = encoding.blaster.word(node);
      for (int i = 0; i < word.length; i++) {
        values.set(word[i] >> 1, value.bit(i) == ((word[i] & 1) == 0));
      }
    }
    encoding.aig.simulate(values);
    for (int gate = 1; gate < encoding.aig.size(); gate++) {
      int literal = encoding.encoder.satLiteral(2 * gate);
      if (literal != CnfEncoder.ABSENT) {
        solver.suggest(values.get(gate) ? literal : literal ^ 1);
      }
    }
  }

  /** Has a 1 where the search has shown that the node's bit is 1 in every model. */
  public BitVector fixedLo(Node node) {
    return fixedBits(encoding.blaster.word(node));
  }

  /** Has a 0 where the search has shown that the node's bit is 0 in every model. */
  public BitVector fixedHi(Node node) {
    return fixedBits(Circuits.not(encoding.blaster.word(node))).not();
  }

  private BitVector fixedBits(int[] word) {
    int[] known = word.clone();
    for (int i = 0; i < word.length; i++) {
      int literal = encoding.encoder.satLiteral(word[i]);
      if (literal != CnfEncoder.ABSENT && solver.isFixed(literal)) {
        known[i] = Aig.TRUE;
      }
    }
    return Circuits.value(known);
  }

  private Verdict search(long effortTicks, long maxConflicts) {
    long ticksBefore = solver.ticks();
    long conflictsBefore = solver.conflicts();
    do {
      Outcome outcome =
          solver.solve(
              meter,
              effortTicks - (solver.ticks() - ticksBefore),
              maxConflicts - (solver.conflicts() - conflictsBefore));
      if (outcome == Outcome.UNSATISFIABLE) {
        return new Verdict.Refuted(Stage.BIT_BLASTING);
      }
      if (outcome == Outcome.UNKNOWN) {
        break;
      }
      Assignment assignment = encoding.decode(solver.model());
      // A wrong result often has no bearing on the roots.
      if (!encoding.arithmetic.isApproximate() || encoding.isSatisfiedBy(assignment)) {
        return new Verdict.Satisfied(assignment, Stage.BIT_BLASTING);
      }
      if (!encoding.arithmetic.refine(solver.model())) {
        throw new AssertionError("a model with right results does not satisfy the formula");
      }
      encoding.encoder.flush();
    } while (solver.ticks() - ticksBefore < effortTicks);
    return new Verdict.Undecided(UnknownReason.STEP_LIMIT);
  }
}
