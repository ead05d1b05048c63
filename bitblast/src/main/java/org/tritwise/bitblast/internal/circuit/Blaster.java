package org.tritwise.bitblast.internal.circuit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Gives every node of a formula a word of literals. */
public final class Blaster {
  /** A shift node as one shift of a word that is not itself such a shift. */
  private static final class Shift {
    final int[] word;
    final int[] stages;

    Shift(int[] word, int[] stages) {
      this.word = word;
      this.stages = stages;
    }
  }

  private final Aig aig;
  private final Circuits circuits;
  private final Arithmetic arithmetic;
  private final Meter meter;
  private int[][] words = new int[0][];
  private final Map<Node, Shift> shifts = new HashMap<>();

  public Blaster(Aig aig, Arithmetic arithmetic, Meter meter) {
    this.aig = aig;
    this.circuits = new Circuits(aig);
    this.arithmetic = arithmetic;
    this.meter = meter;
  }

  /** Builds the words that are missing. All formulas must be of one table. */
  public void add(Formula formula) {
    if (words.length < formula.table().size()) {
      words = Arrays.copyOf(words, Math.max(formula.table().size(), 2 * words.length));
    }
    for (Node node : formula.nodes()) {
      if (!has(node)) {
        meter.tick(node.width());
        words[node.id()] = blast(node);
      }
    }
  }

  public boolean has(Node node) {
    return node.id() < words.length && words[node.id()] != null;
  }

  public int[] word(Node node) {
    return words[node.id()];
  }

  private int[] blast(Node node) {
    if (node.arity() == 0) {
      return node.isConstant() ? Circuits.constant(node.value()) : circuits.inputs(node.width());
    }
    int[] a = word(node.operand(0));
    int[] b = node.arity() > 1 ? word(node.operand(1)) : a;
    return switch (node.kind()) {
      case NOT -> Circuits.not(a);
      case AND -> circuits.and(a, b);
      case XOR -> circuits.xor(a, b);
      case ADD -> add(node.operand(0), node.operand(1));
      case MUL -> arithmetic.product(a, b);
      case UDIV -> arithmetic.quotient(a, b);
      case UREM -> arithmetic.remainder(a, b);
      case SHL, LSHR, ASHR -> shift(node, a, b);
      case EQ -> new int[] {circuits.equal(a, b)};
      case ULT -> new int[] {circuits.less(a, b)};
      case SLT -> new int[] {circuits.lessSigned(a, b)};
      case CONCAT -> Circuits.concat(a, b);
      case EXTRACT -> Arrays.copyOfRange(a, node.low(), node.high() + 1);
      case SIGN_EXTEND -> Circuits.signExtend(a, node.width());
      case ITE -> circuits.ite(a[0], b, word(node.operand(2)));
      case CONSTANT, VARIABLE -> throw new AssertionError(node.kind());
    };
  }

  /** A sum of two words and 1 takes one adder. */
  private int[] add(Node left, Node right) {
    for (int side = 0; side < 2; side++) {
      Node inner = side == 0 ? left : right;
      Node outer = side == 0 ? right : left;
      if (!inner.is(Kind.ADD)) {
        continue;
      }
      Node[] terms = {inner.operand(0), inner.operand(1), outer};
      for (int i = 0; i < 3; i++) {
        if (terms[i].isConstant() && terms[i].value().bitLength() == 1) {
          return circuits.add(word(terms[(i + 1) % 3]), word(terms[(i + 2) % 3]), Aig.TRUE);
        }
      }
    }
    return circuits.add(word(left), word(right), Aig.FALSE);
  }

  /** Stacked shifts add their distances, so that their order no longer matters. */
  private int[] shift(Node node, int[] word, int[] distance) {
    Shifter shifter = new Shifter(aig);
    Shift shift = new Shift(word, shifter.stages(distance, word.length));
    Shift inner = node.operand(0).is(node.kind()) ? shifts.get(node.operand(0)) : null;
    if (inner != null) {
      shift = new Shift(inner.word, shifter.stack(inner.stages, shift.stages));
    }
    shifts.put(node, shift);
    return shifter.shift(node.kind(), shift.word, shift.stages);
  }
}
