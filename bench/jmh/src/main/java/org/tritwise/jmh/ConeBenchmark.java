package org.tritwise.jmh;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Values;
import org.tritwise.ls.internal.state.Readers;
import org.tritwise.ls.internal.state.State;

/**
 * Gates per second in a cone update, beside plain Java that computes and stores the same gates in a
 * fixed order. Nearly every gate changes on every move, which is the worst case for the update.
 */
public class ConeBenchmark extends ShortRuns {
  private static final int ROUNDS = 256;
  private static final int GATES = 4 * ROUNDS;

  private final State state = build();
  private final long[] input = {1};
  private final long[] stored = new long[GATES];

  private static State build() {
    NodeTable table = new NodeTable();
    Node x = table.variable(64);
    Node a = x;
    Node b = x;
    List<Node> roots = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Node product = table.binary(Kind.MUL, a, b);
      a = table.binary(Kind.ADD, product, x);
      b = table.binary(Kind.XOR, a, b);
      roots.add(table.binary(Kind.EQ, a, b));
    }
    Meter meter = new Meter(Budget.unlimited());
    Circuit circuit = CircuitCompiler.compile(new Formula(table, roots), meter);
    return new State(new Readers(circuit, meter), new Values(circuit), meter);
  }

  @Benchmark
  @OperationsPerInvocation(GATES)
  public void coneUpdate() {
    state.assign(0, nextInput());
  }

  @Benchmark
  @OperationsPerInvocation(GATES)
  public long[] straightLine() {
    long x = nextInput()[0];
    long a = x;
    long b = x;
    for (int at = 0; at < GATES; at += 4) {
      stored[at] = a * b;
      a = stored[at] + x;
      b ^= a;
      stored[at + 1] = a;
      stored[at + 2] = b;
      stored[at + 3] = a == b ? 1 : 0;
    }
    return stored;
  }

  private long[] nextInput() {
    input[0] += 0x9e37_79b9_7f4a_7c15L;
    return input;
  }
}
