package org.tritwise.bitblast.internal.aig;

import static org.tritwise.bitblast.internal.aig.GateTable.AND;
import static org.tritwise.bitblast.internal.aig.GateTable.INPUT;
import static org.tritwise.bitblast.internal.aig.GateTable.ITE;
import static org.tritwise.bitblast.internal.aig.GateTable.MAJORITY;
import static org.tritwise.bitblast.internal.aig.GateTable.SUM;
import static org.tritwise.bitblast.internal.aig.GateTable.XOR;

import java.util.BitSet;
import org.tritwise.bitblast.internal.sat.ClauseSink;
import org.tritwise.bitblast.internal.util.Growth;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.Meter;

/**
 * Turns the cones of literals into clauses, incrementally. A tree of and gates whose inner gates
 * have no other use becomes one wide gate, and a required gate needs no variable of its own.
 */
public final class CnfEncoder {
  /** What {@link #satLiteral} gives for a gate that has no variable. */
  public static final int ABSENT = -1;

  private static final byte INNER = 1;
  private static final byte SHARED = 2;
  private static final int LARGEST_SORTED_CONE = 1 << 16;

  private final GateTable gates;
  private final ClauseSink sink;
  private final Meter meter;
  private final BitSet required = new BitSet();
  private final IntList roots = new IntList();
  private final IntList exposed = new IntList();
  private final IntList cone = new IntList();
  private final IntList stack = new IntList();
  private final IntList clause = new IntList();
  private final IntList leaves = new IntList();

  /** For each gate, one more than its variable, or 0. */
  private int[] variables = new int[0];

  private byte[] uses = new byte[0];

  public CnfEncoder(Aig aig, ClauseSink sink, Meter meter) {
    this.gates = aig.gates;
    this.sink = sink;
    this.meter = meter;
  }

  /** Makes the literal true, from the next {@link #flush}. */
  public void require(int literal) {
    stack.add(literal);
    while (!stack.isEmpty()) {
      meter.tick();
      int next = stack.pop();
      if (next == Aig.TRUE || required.get(next)) {
        continue;
      }
      required.set(next);
      if ((next & 1) == 0 && gates.kind(next) == AND) {
        stack.add(gates.operand(next, 1));
        stack.add(gates.operand(next, 0));
      } else {
        roots.add(next);
      }
    }
  }

  /** Gives the literals variables at the next {@link #flush}, so that models tell their values. */
  public void expose(int[] word) {
    for (int literal : word) {
      exposed.add(literal);
    }
  }

  /** The SAT solver's literal for one of the graph, or {@link #ABSENT}. */
  public int satLiteral(int literal) {
    int gate = literal >> 1;
    boolean encoded = gate < variables.length && variables[gate] != 0;
    return encoded ? 2 * (variables[gate] - 1) + (literal & 1) : ABSENT;
  }

  /** A word's value, given the true SAT variables. An input that no clause mentions is false. */
  public BitVector valueOf(int[] word, BitSet model) {
    meter.tick(word.length);
    long[] packed = new long[(word.length + 63) / 64];
    for (int i = 0; i < word.length; i++) {
      int literal = satLiteral(word[i]);
      boolean gateValue = literal != ABSENT && model.get(literal >> 1);
      packed[i / 64] |= gateValue == ((word[i] & 1) == 0) ? 1L << i : 0;
    }
    return BitVector.ofWords(packed, word.length);
  }

  /** Hands the sink the clauses for all that was required or exposed since the last call. */
  public void flush() {
    if (variables.length < gates.size()) {
      // The first batch is often the only one.
      int capacity = variables.length == 0 ? gates.size() : IntList.grownCapacity(gates.size());
      uses = new byte[capacity];
      variables = Growth.to(capacity, variables, meter);
    }
    collectCone();
    int count = 0;
    for (int i = 0; i < cone.size(); i++) {
      count += uses[cone.get(i)] == SHARED ? 1 : 0;
    }
    sink.prepare(count, meter);
    int variable = sink.addVariables(count);
    for (int i = 0; i < cone.size(); i++) {
      meter.tick();
      int gate = cone.get(i);
      if (uses[gate] == SHARED) {
        variables[gate] = ++variable;
      }
      uses[gate] = 0;
    }
    for (int i = 0; i < roots.size(); i++) {
      emitRoot(roots.get(i));
    }
    for (int i = 0; i < cone.size(); i++) {
      if (variables[cone.get(i)] != 0) {
        define(2 * cone.get(i));
      }
    }
    roots.clear();
    exposed.clear();
    cone.clear();
  }

  /** Lists the gates without a variable below the roots, operands first, and counts their uses. */
  private void collectCone() {
    for (int i = 0; i < exposed.size(); i++) {
      meter.tick();
      use(exposed.get(i), false);
    }
    for (int i = 0; i < roots.size(); i++) {
      meter.tick();
      int root = roots.get(i);
      if (isSpeltOut(root)) {
        useOperands(root);
      } else {
        use(root, false);
      }
    }
    for (int i = 0; i < cone.size(); i++) {
      meter.tick();
      useOperands(2 * cone.get(i));
    }
    sortCone();
  }

  /** A sort cannot be interrupted, so a large cone is read off the gates instead. */
  private void sortCone() {
    if (cone.size() <= LARGEST_SORTED_CONE) {
      cone.sort();
      return;
    }
    cone.clear();
    for (int gate = 1; gate < gates.size(); gate++) {
      meter.tick();
      if (uses[gate] != 0) {
        cone.add(gate);
      }
    }
  }

  private boolean isSpeltOut(int root) {
    int kind = gates.kind(root);
    return (kind == AND || kind == XOR || kind == ITE) && satLiteral(root) == ABSENT;
  }

  private void useOperands(int literal) {
    int kind = gates.kind(literal);
    for (int i = 0; i < 3; i++) {
      use(gates.operand(literal, i), kind == AND);
    }
    if (kind == SUM) {
      use(carryOf(literal), false);
    }
  }

  private void use(int literal, boolean byAnd) {
    int gate = literal >> 1;
    if (gate == 0 || variables[gate] != 0) {
      return;
    }
    boolean first = uses[gate] == 0;
    if (first) {
      cone.add(gate);
    }
    uses[gate] =
        first && byAnd && (literal & 1) == 0 && gates.kind(literal) == AND ? INNER : SHARED;
  }

  /** The graph builds the carry with the sum, so this only looks it up. */
  private int carryOf(int sum) {
    return gates.share(
        MAJORITY, gates.operand(sum, 0), gates.operand(sum, 1), gates.operand(sum, 2));
  }

  private void emitRoot(int root) {
    if (root == Aig.FALSE) {
      emit();
    } else if (!isSpeltOut(root)) {
      add(root).emit();
    } else if (gates.kind(root) == AND) {
      collectLeaves(root);
      addNegatedLeaves().emit();
    } else {
      emitChoice(root, Aig.FALSE);
    }
  }

  private void define(int gate) {
    int a = gates.operand(gate, 0);
    int b = gates.operand(gate, 1);
    int c = gates.operand(gate, 2);
    int kind = gates.kind(gate);
    if (kind == AND) {
      collectLeaves(gate);
      for (int i = 0; i < leaves.size(); i++) {
        add(gate ^ 1).add(leaves.get(i)).emit();
      }
      add(gate).addNegatedLeaves().emit();
      return;
    }
    for (int sign = 0; sign < 2 && kind != INPUT; sign++) {
      int out = gate ^ sign;
      if (kind == MAJORITY) {
        add(out ^ 1).add(a ^ sign).add(b ^ sign).emit();
        add(out ^ 1).add(a ^ sign).add(c ^ sign).emit();
        add(out ^ 1).add(b ^ sign).add(c ^ sign).emit();
      } else if (kind == SUM) {
        // With the carry's six clauses, these eight propagate all that a full adder implies.
        int noCarry = carryOf(gate) ^ sign ^ 1;
        add(out ^ 1).add(noCarry).add(a ^ sign).emit();
        add(out ^ 1).add(noCarry).add(b ^ sign).emit();
        add(out ^ 1).add(noCarry).add(c ^ sign).emit();
        add(out ^ 1).add(a ^ sign).add(b ^ sign).add(c ^ sign).emit();
      } else {
        emitChoice(out, out ^ 1);
      }
    }
  }

  /** Says that a xor or if-then-else literal holds, unless the other literal does. */
  private void emitChoice(int literal, int unless) {
    int sign = literal & 1;
    boolean xor = gates.kind(literal) == XOR;
    int condition = gates.operand(literal, 0);
    int then = gates.operand(literal, 1) ^ (xor ? 1 : 0);
    int otherwise = gates.operand(literal, xor ? 1 : 2);
    add(unless).add(condition ^ 1).add(then ^ sign).emit();
    add(unless).add(condition).add(otherwise ^ sign).emit();
  }

  private void collectLeaves(int and) {
    leaves.clear();
    stack.add(and & ~1);
    while (!stack.isEmpty()) {
      meter.tick();
      int inner = stack.pop();
      for (int i = 0; i < 2; i++) {
        int operand = gates.operand(inner, i);
        (variables[operand >> 1] == 0 ? stack : leaves).add(operand);
      }
    }
  }

  private CnfEncoder addNegatedLeaves() {
    for (int i = 0; i < leaves.size(); i++) {
      add(leaves.get(i) ^ 1);
    }
    return this;
  }

  private CnfEncoder add(int literal) {
    if (literal != Aig.FALSE) {
      clause.add(satLiteral(literal));
    }
    return this;
  }

  private void emit() {
    meter.tick(clause.size());
    sink.addClause(clause);
    clause.clear();
  }
}
