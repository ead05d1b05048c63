package org.tritwise.portfolio.internal.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.bitblast.internal.BitBlastRun;
import org.tritwise.bitblast.internal.CircuitSize;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.simplify.Lowering;
import org.tritwise.core.internal.simplify.ScopedSimplifier;

/**
 * A SAT solver that outlives checks. Its clauses only define gates or state assertions that no pop
 * can remove; all else is assumed for one check. So whatever it learns holds in every later check.
 */
final class KeptClauses {
  /** Garbage below these sizes costs less than starting again would. */
  private static final int TOLERATED_NODES = 10_000;

  private static final long TOLERATED_GATES = 20_000;

  /** Assertions of one scope that were simplified together, up to the index {@code end}. */
  private record Batch(
      int end,
      int mark,
      int nodes,
      List<Node> roots,
      List<Term> tracked,
      List<Node> trackedRoots) {}

  private final Assertions assertions;
  private final Meter meter;
  private final NodeTable table;
  private final Lowering lowering;
  private final ScopedSimplifier simplifier;
  private final BitBlastRun sat;
  private final List<Batch> batches = new ArrayList<>();
  private long nodesInBatches;
  private boolean loading;
  private boolean bloated;

  // The query that was loaded last. The first groups are its candidates for a core.
  private Formula formula;
  private final List<Node> facts = new ArrayList<>();
  private final List<List<Node>> groups = new ArrayList<>();
  private final List<Term> candidates = new ArrayList<>();
  private int assumptionMark = -1;
  private boolean mostlyKnown;
  private boolean encoded;

  KeptClauses(Assertions assertions, long seed, Meter meter) {
    this.assertions = assertions;
    this.meter = meter;
    table = new NodeTable(meter);
    formula = new Formula(table, List.of());
    Rewriter rewriter = new Rewriter(table, meter);
    lowering = new Lowering(rewriter, meter);
    simplifier = new ScopedSimplifier(rewriter, meter);
    sat = new BitBlastRun(formula, meter, seed);
  }

  /** False once a spent budget has left it half changed, or once it is mostly garbage. */
  boolean isWorthKeeping() {
    return !loading && !bloated && sat.isIntact();
  }

  /** Forgets the assertions that were popped. Their gates stay. */
  void notePop() {
    forgetAssumptions();
    while (loadedCount() > assertions.size()) {
      Batch batch = batches.remove(batches.size() - 1);
      simplifier.undo(batch.mark());
      nodesInBatches -= batch.nodes();
    }
  }

  /**
   * Makes the assertions and assumptions the query, without bit-blasting yet. The first {@code
   * known} assertions were part of the previous check.
   */
  void load(List<Term> assumptions, int known) {
    loading = true;
    forgetAssumptions();
    addBatches(known);
    int firstNewNode = table.size();
    addBatches(assertions.size());
    assumptionMark = simplifier.mark();
    gather(assumptions);
    encoded = false;
    long gates = CircuitSize.of(formula);
    mostlyKnown = 2 * CircuitSize.from(firstNewNode, formula) <= gates;
    bloated =
        nodeCount() > TOLERATED_NODES + 2 * nodesInBatches + 8L * formula.nodes().size()
            || sat.encodedSize() > TOLERATED_GATES + 3 * gates;
    loading = false;
  }

  /** Whether earlier checks were about most of the query's circuit too. */
  boolean isMostlyKnown() {
    return mostlyKnown;
  }

  int size() {
    return formula.nodes().size();
  }

  /** The gates that the first {@link #advance} has to build. */
  long missingGates() {
    return sat.missingSize(formula);
  }

  long ticks() {
    return sat.ticks();
  }

  Verdict advance(long ticks) {
    if (!encoded) {
      sat.retarget(formula, facts, groups);
      encoded = true;
    }
    return sat.advance(ticks);
  }

  /** The values that a satisfying assignment gives the variables of the formulas. */
  Model model(Assignment assignment, List<Term> formulas) {
    loading = true;
    Map<Term, BitVector> values = new LinkedHashMap<>();
    Map<Term, Term> visited = new HashMap<>();
    for (Term formula : formulas) {
      formula.fold(
          visited,
          term -> {
            meter.tick(4);
            if (term.op() == Op.VARIABLE) {
              values.put(term, assignment.valueOf(simplifier.apply(lowering.lower(term)), meter));
            }
            return term;
          });
    }
    loading = false;
    return Model.of(values);
  }

  /** After a refutation: the tracked assertions and assumptions that it used. */
  List<Term> core() {
    List<Term> core = new ArrayList<>();
    BitSet failed = sat.failedGroups();
    for (int i = 0; i < candidates.size(); i++) {
      if (failed.get(i)) {
        core.add(candidates.get(i));
      }
    }
    return core;
  }

  private void forgetAssumptions() {
    if (assumptionMark >= 0) {
      simplifier.undo(assumptionMark);
      assumptionMark = -1;
    }
  }

  private int loadedCount() {
    return batches.isEmpty() ? 0 : batches.get(batches.size() - 1).end();
  }

  private int nodeCount() {
    return table.size() + lowering.size();
  }

  private void addBatches(int count) {
    while (loadedCount() < count) {
      addBatch(loadedCount(), Math.min(count, assertions.endOfScope(loadedCount())));
    }
  }

  /** A tracked assertion gives no definition, since a core must be able to do without it. */
  private void addBatch(int start, int end) {
    int mark = simplifier.mark();
    int nodesBefore = nodeCount();
    List<Node> plain = new ArrayList<>();
    List<Term> tracked = new ArrayList<>();
    for (int i = start; i < end; i++) {
      if (assertions.isTracked(i)) {
        tracked.add(assertions.get(i));
      } else {
        plain.add(lowering.lower(assertions.get(i)));
      }
    }
    List<Node> roots = simplifier.add(plain);
    List<Node> trackedRoots = rootsOf(tracked);
    batches.add(new Batch(end, mark, nodeCount() - nodesBefore, roots, tracked, trackedRoots));
    nodesInBatches += nodeCount() - nodesBefore;
  }

  private List<Node> rootsOf(List<Term> formulas) {
    List<Node> roots = new ArrayList<>(formulas.size());
    for (Term term : formulas) {
      roots.add(simplifier.apply(lowering.lower(term)));
    }
    return roots;
  }

  private void gather(List<Term> assumptions) {
    facts.clear();
    groups.clear();
    candidates.clear();
    List<Node> roots = new ArrayList<>();
    for (Batch batch : batches) {
      candidates.addAll(batch.tracked());
      roots.addAll(batch.trackedRoots());
    }
    candidates.addAll(assumptions);
    roots.addAll(rootsOf(assumptions));
    List<Node> scoped = new ArrayList<>();
    for (Node root : roots) {
      groups.add(List.of(root));
    }
    for (Batch batch : batches) {
      (assertions.isPermanent(batch.end() - 1) ? facts : scoped).addAll(batch.roots());
    }
    groups.add(scoped);
    roots.addAll(facts);
    roots.addAll(scoped);
    formula = new Formula(table, roots);
  }
}
