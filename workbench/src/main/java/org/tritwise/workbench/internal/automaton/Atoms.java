package org.tritwise.workbench.internal.automaton;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;

/**
 * The automaton of one equation or inequality. A choice, quotient or right shift depends on bits
 * that are yet to come, so it is read from a track of its own, which the caller must define.
 */
final class Atoms {
  private final SerialCircuit circuit;
  private final ToIntFunction<Expr> tracks;
  private final Meter meter;
  private final Map<Expr, Integer> gates = new HashMap<>();
  private final SortedSet<Expr> guessed;

  /** Adds the words that it reads from tracks of their own to {@code guessed}. */
  Atoms(ToIntFunction<Expr> tracks, SortedSet<Expr> guessed, Meter meter) {
    this.circuit = new SerialCircuit(meter);
    this.tracks = tracks;
    this.guessed = guessed;
    this.meter = meter;
  }

  /** The sides are subtracted, so that their sums share one carry too. */
  Automaton equal(Expr a, Expr b) {
    Map<Expr, BigInteger> difference = new HashMap<>(Map.of(a, BigInteger.ONE));
    difference.merge(b, BigInteger.ONE.negate(), BigInteger::add);
    Map<Expr, BigInteger> summands = summands(difference);
    summands.keySet().forEach(this::gate);
    sum(summands);
    return circuit.isZero();
  }

  /** Accepts if {@code a·p + b·q + offset ≥ 0}, with a and b read as natural numbers. */
  Automaton notNegative(Expr a, int p, Expr b, int q, int offset) {
    circuit.sum(new int[] {gate(a), gate(b)}, new int[] {p, q}, offset);
    return circuit.isNotNegative();
  }

  private int gate(Expr root) {
    ArrayDeque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      meter.tick(8);
      Expr word = pending.peek();
      if (gates.containsKey(word)) {
        pending.pop();
        continue;
      }
      Map<Expr, BigInteger> summands =
          isLinear(word) ? summands(Map.of(word, BigInteger.ONE)) : Map.of();
      SortedSet<Expr> missing =
          new TreeSet<>(isBitwise(word) ? word.operands() : summands.keySet());
      missing.removeIf(gates::containsKey);
      if (missing.isEmpty()) {
        gates.put(pending.pop(), isLinear(word) ? sum(summands) : build(word));
      }
      missing.forEach(pending::push);
    }
    return made(root);
  }

  /** Nested sums share one carry, which keeps the states few. */
  private Map<Expr, BigInteger> summands(Map<Expr, BigInteger> sum) {
    TreeMap<Expr, BigInteger> open = new TreeMap<>(sum);
    Map<Expr, BigInteger> summands = new TreeMap<>();
    while (!open.isEmpty()) {
      meter.tick(8);
      Map.Entry<Expr, BigInteger> newest = open.pollLastEntry();
      Expr word = newest.getKey();
      BigInteger factor = newest.getValue();
      if (factor.bitLength() > 24) {
        throw new TooLarge();
      } else if (!isLinear(word)) {
        summands.put(word, factor);
      } else if (word.is(Op.ADD) || word.is(Op.SUB)) {
        open.merge(word.operand(0), factor, BigInteger::add);
        open.merge(word.operand(1), word.is(Op.ADD) ? factor : factor.negate(), BigInteger::add);
      } else {
        BigInteger constant = word.operand(1).integer();
        BigInteger scaled =
            word.is(Op.MUL)
                ? factor.multiply(constant)
                : factor.shiftLeft(constant.intValueExact());
        open.merge(word.operand(0), scaled, BigInteger::add);
      }
    }
    return summands;
  }

  private int sum(Map<Expr, BigInteger> summands) {
    int[] operands = summands.keySet().stream().mapToInt(this::made).toArray();
    return circuit.sum(
        operands, summands.values().stream().mapToInt(BigInteger::intValueExact).toArray(), 0);
  }

  private int build(Expr word) {
    if (word.is(Op.CONSTANT)) {
      return word.isInteger() ? circuit.constant(word.integer()) : circuit.minimum();
    }
    if (!isBitwise(word)) {
      if (!word.is(Op.VARIABLE)) {
        guessed.add(word);
      }
      return circuit.input(tracks.applyAsInt(word));
    }
    int a = made(word.operand(0));
    int b = word.is(Op.BV_NOT) ? circuit.constant(BigInteger.ONE.negate()) : made(word.operand(1));
    return switch (word.op()) {
      case BV_AND -> circuit.and(a, b);
      case BV_OR -> circuit.xor(circuit.xor(a, b), circuit.and(a, b));
      default -> circuit.xor(a, b);
    };
  }

  private int made(Expr word) {
    return Objects.requireNonNull(gates.get(word));
  }

  private static boolean isLinear(Expr word) {
    return word.is(Op.ADD) || word.is(Op.SUB) || word.is(Op.MUL) || word.is(Op.SHL);
  }

  private static boolean isBitwise(Expr word) {
    return word.is(Op.BV_NOT) || word.is(Op.BV_AND) || word.is(Op.BV_OR) || word.is(Op.BV_XOR);
  }
}
