package org.tritwise.bitblast.internal;

import java.util.BitSet;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;
import org.tritwise.bitblast.internal.circuit.Arithmetic;
import org.tritwise.bitblast.internal.circuit.Blaster;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.sat.SatSolver;
import org.tritwise.core.BitVector;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** The bit-blasting of one formula, which can be advanced in slices. Drop it once it has thrown. */
public final class BitBlastRun {
  private final Formula formula;
  private final Meter meter;
  private final Aig aig;
  private final SatSolver solver;
  private final CnfEncoder encoder;
  private final Blaster blaster;
  private long recordedVariables;
  private long recordedClauses;

  /** Builds the circuits and their clauses, which takes time in proportion to their size. */
  public BitBlastRun(Formula formula, Meter meter, long seed) {
    this.formula = formula;
    this.meter = meter;
    aig = new Aig(meter);
    solver = new SatSolver(seed);
    encoder = new CnfEncoder(aig, solver, meter);
    blaster = new Blaster(formula, aig, new Arithmetic(aig), meter);
    for (Node root : formula.roots()) {
      encoder.require(blaster.word(root)[0]);
    }
    encoder.flush();
  }

  /**
   * Searches on for about that many ticks, each about one cache line visited. Gives {@code
   * Undecided(STEP_LIMIT)} when they are used, or when the budget allows no more conflicts.
   */
  public Verdict advance(long effortTicks) {
    long conflictsBefore = solver.conflicts();
    try {
      return switch (solver.solve(meter, effortTicks, meter.remaining(Counter.SAT_CONFLICTS))) {
        case SATISFIABLE -> new Verdict.Satisfied(model(), Stage.BIT_BLASTING);
        case UNSATISFIABLE -> new Verdict.Refuted(Stage.BIT_BLASTING);
        case UNKNOWN -> new Verdict.Undecided(UnknownReason.STEP_LIMIT);
      };
    } finally {
      meter.add(Counter.SAT_CONFLICTS, solver.conflicts() - conflictsBefore);
      meter.add(Counter.SAT_VARIABLES, solver.variables() - recordedVariables);
      meter.add(Counter.SAT_CLAUSES, solver.addedClauses() - recordedClauses);
      recordedVariables = solver.variables();
      recordedClauses = solver.addedClauses();
    }
  }

  /** Makes the search try these values of the variables, and of the nodes above them, first. */
  public void suggestPhases(Assignment assignment) {
    BitSet values = new BitSet();
    for (Node node : formula.nodes()) {
      meter.tick(node.width());
      BitVector value = assignment.valueOf(node);
      int[] word = blaster.word(node);
      for (int i = 0; i < word.length; i++) {
        values.set(word[i] >> 1, value.bit(i) == ((word[i] & 1) == 0));
      }
    }
    aig.simulate(values);
    for (int gate = 1; gate < aig.size(); gate++) {
      int literal = encoder.satLiteral(2 * gate);
      if (literal != CnfEncoder.ABSENT) {
        solver.suggest(values.get(gate) ? literal : literal ^ 1);
      }
    }
  }

  /** Has a 1 where the search has shown that the node's bit is 1 in every model. */
  public BitVector fixedLo(Node node) {
    return fixedBits(blaster.word(node));
  }

  /** Has a 0 where the search has shown that the node's bit is 0 in every model. */
  public BitVector fixedHi(Node node) {
    return fixedBits(Circuits.not(blaster.word(node))).not();
  }

  private BitVector fixedBits(int[] word) {
    int[] known = word.clone();
    for (int i = 0; i < word.length; i++) {
      int literal = encoder.satLiteral(word[i]);
      if (literal != CnfEncoder.ABSENT && solver.isFixed(literal)) {
        known[i] = Aig.TRUE;
      }
    }
    return Circuits.positionsOf(Aig.TRUE, known);
  }

  private Assignment model() {
    Assignment model = new Assignment();
    for (Node node : formula.nodes()) {
      meter.tick();
      if (node.is(Kind.VARIABLE)) {
        model.set(node, encoder.valueOf(blaster.word(node), solver.model()));
      }
    }
    return model;
  }
}
