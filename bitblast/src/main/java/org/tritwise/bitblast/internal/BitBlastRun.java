package org.tritwise.bitblast.internal;

import java.util.BitSet;
import java.util.List;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.sat.SatSolver;
import org.tritwise.bitblast.internal.sat.SatSolver.Outcome;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** The bit-blasting of a formula, which can be advanced in slices and turned to another formula. */
public final class BitBlastRun {
  private static final int LAZY_WIDTH = 32;

  private final Meter meter;

  private final SatSolver solver;
  private final Encoding encoding;
  private long recordedVariables;
  private long recordedClauses;
  private Formula formula;

  /** For each group of roots that is assumed, its literal in the graph. */
  private int[] groups = {};

  private long encodedSize;
  private boolean intact;

  /** Builds the circuits and their clauses, which takes time in proportion to their size. */
  public BitBlastRun(Formula formula, Meter meter, long seed) {
    this(formula, meter, seed, LAZY_WIDTH);
  }

  BitBlastRun(Formula formula, Meter meter, long seed, int lazyWidth) {
    this.formula = formula;
    this.meter = meter;
    solver = new SatSolver(seed);
    encoding = new Encoding(solver, lazyWidth, meter);
    encoding.add(formula, formula.roots(), List.of());
    intact = true;
  }

  /**
   * Turns to another formula of the same table, and keeps all clauses. Its roots are facts, which
   * must hold in every later formula too, and groups that are assumed until the next call.
   */
  public void retarget(Formula next, List<Node> facts, List<List<Node>> assumed) {
    intact = false;
    formula = next;
    encodedSize += missingSize(next);
    groups = encoding.add(next, facts, assumed);
    intact = true;
  }

  /** Whether it is still usable; a budget that ends while clauses are being added spoils it. */
  public boolean isIntact() {
    return intact;
  }

  /** The {@link CircuitSize} of all that {@link #retarget} has added. */
  public long encodedSize() {
    return encodedSize;
  }

  /** The {@link CircuitSize} of the nodes that have no circuit yet. */
  public long missingSize(Formula next) {
    long gates = 0;
    for (Node node : next.nodes()) {
      meter.tick();
      gates += encoding.blaster.has(node) ? 0 : CircuitSize.of(node);
    }
    return gates;
  }

  public long ticks() {
    return solver.ticks();
  }

  /** After a refutation: the indices of assumed groups that contradict the facts together. */
  public BitSet failedGroups() {
    BitSet failed = new BitSet();
    if (falseGroup() >= 0) {
      failed.set(falseGroup());
      return failed;
    }
    BitSet literals = new BitSet();
    for (int literal : solver.failedAssumptions()) {
      literals.set(literal);
    }
    for (int i = 0; i < groups.length; i++) {
      int literal = encoding.encoder.satLiteral(groups[i]);
      if (literal != CnfEncoder.ABSENT && literals.get(literal)) {
        literals.clear(literal);
        failed.set(i);
      }
    }
    return failed;
  }

  private int falseGroup() {
    for (int i = 0; i < groups.length; i++) {
      if (groups[i] == Aig.FALSE) {
        return i;
      }
    }
    return -1;
  }

  /** Later groups come first: callers put last what no core needs to name. */
  private int[] assumptions() {
    IntList literals = new IntList();
    for (int i = groups.length - 1; i >= 0; i--) {
      if (groups[i] != Aig.TRUE) {
        literals.add(encoding.encoder.satLiteral(groups[i]));
      }
    }
    return literals.toArray();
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
      BitVector value = assignment.valueOf(node, meter);
      int[] word = encoding.blaster.word(node);
      for (int i = 0; i < word.length; i++) {
        values.set(word[i] >> 1, value.bit(i) == ((word[i] & 1) == 0));
      }
    }
    encoding.aig.simulate(values);
    for (int gate = 1; gate < encoding.aig.size(); gate++) {
      meter.tick();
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
    meter.tick(word.length);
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
    if (falseGroup() >= 0) {
      return new Verdict.Refuted(Stage.BIT_BLASTING);
    }
    int[] assumptions = assumptions();
    long ticksBefore = solver.ticks();
    long conflictsBefore = solver.conflicts();
    do {
      Outcome outcome =
          solver.solve(
              meter,
              effortTicks - (solver.ticks() - ticksBefore),
              maxConflicts - (solver.conflicts() - conflictsBefore),
              assumptions);
      if (outcome == Outcome.UNSATISFIABLE) {
        return new Verdict.Refuted(Stage.BIT_BLASTING);
      }
      if (outcome == Outcome.UNKNOWN) {
        break;
      }
      Assignment assignment = encoding.decode(formula, solver.model());
      // A wrong result often has no bearing on the roots.
      if (!encoding.arithmetic.isApproximate() || assignment.satisfies(formula.roots(), meter)) {
        return new Verdict.Satisfied(assignment, Stage.BIT_BLASTING);
      }
      intact = false;
      if (!encoding.arithmetic.refine(solver.model())) {
        throw new AssertionError("a model with right results does not satisfy the formula");
      }
      encoding.encoder.flush();
      intact = true;
    } while (solver.ticks() - ticksBefore < effortTicks);
    return new Verdict.Undecided(UnknownReason.STEP_LIMIT);
  }
}
