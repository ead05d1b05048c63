package org.tritwise.ls.internal.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Lays a formula out as a {@link Circuit}. */
public final class CircuitCompiler {
  private final int[] literals;

  /**
   * One-bit conjunctions whose only use is as an operand of another, which takes their operands.
   */
  private final boolean[] merged;

  private final List<Node> gates = new ArrayList<>();
  private final ArrayDeque<Node> unmerged = new ArrayDeque<>();
  private final int[] operandStart;
  private final int[] operands;
  private int operandCount;

  private CircuitCompiler(Formula formula) {
    literals = new int[formula.table().size()];
    merged = new boolean[literals.length];
    operandStart = new int[formula.nodes().size() + 1];
    operands = new int[3 * formula.nodes().size()];
  }

  public static Circuit compile(Formula formula, Meter meter) {
    CircuitCompiler compiler = new CircuitCompiler(formula);
    compiler.findMerged(formula, meter);
    for (Node node : formula.nodes()) {
      meter.tick(4);
      compiler.add(node);
    }
    return compiler.finish(formula.roots(), meter);
  }

  private void findMerged(Formula formula, Meter meter) {
    BitSet shared = formula.findShared();
    for (Node node : formula.nodes()) {
      meter.tick();
      for (int i = 0; i < 2 && isConjunction(node); i++) {
        Node operand = node.operand(i);
        merged[operand.id()] = isConjunction(operand) && !shared.get(operand.id());
      }
    }
  }

  private void add(Node node) {
    if (node.is(Kind.NOT)) {
      literals[node.id()] = literals[node.operand(0).id()] ^ 1;
    } else if (!merged[node.id()]) {
      pushOperands(node);
      while (!unmerged.isEmpty()) {
        Node operand = unmerged.pop();
        if (merged[operand.id()]) {
          pushOperands(operand);
        } else {
          operands[operandCount++] = literals[operand.id()];
        }
      }
      literals[node.id()] = 2 * gates.size();
      gates.add(node);
      operandStart[gates.size()] = operandCount;
    }
  }

  private void pushOperands(Node node) {
    for (int i = node.arity() - 1; i >= 0; i--) {
      unmerged.push(node.operand(i));
    }
  }

  private Circuit finish(List<Node> rootNodes, Meter meter) {
    int[] roots = new int[rootNodes.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = literals[rootNodes.get(i).id()];
    }
    return new Circuit(
        gates.toArray(new Node[0]),
        Arrays.copyOf(operandStart, gates.size() + 1),
        Arrays.copyOf(operands, operandCount),
        roots,
        meter);
  }

  private static boolean isConjunction(Node node) {
    return node.is(Kind.AND) && node.width() == 1;
  }
}
