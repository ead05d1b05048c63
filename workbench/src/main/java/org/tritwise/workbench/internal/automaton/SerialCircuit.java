package org.tritwise.workbench.internal.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tritwise.core.internal.engine.Meter;

/**
 * Gates that each give one bit of a word at a time, low bits first, and the automaton that runs
 * them. Its state has an int for each gate, and last the verdict if the word were to end here. That
 * verdict comes from a run of its own, because the signed minimum differs in its last bit.
 */
final class SerialCircuit extends Exploration {
  private static final int MAX_INPUTS = 22;
  private static final int MAX_GATES = 1 << 12;
  private static final long MAX_STEPS = 1L << 27;

  private enum Kind {
    INPUT,
    MINIMUM,
    CONSTANT,
    AND,
    XOR,
    SUM
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
  private record Gate(Kind kind, int[] operands, int[] factors, BigInteger number) {}

  private final List<Gate> gates = new ArrayList<>();
  private int[] inputs = {};
  private int[] bits = {};
  private boolean isEquation;
  private boolean readsEnd;
  private long steps;

  SerialCircuit(Meter meter) {
    super(meter);
  }

  int input(int track) {
    return add(Kind.INPUT, new int[0], new int[0], BigInteger.valueOf(track));
  }

  int minimum() {
    readsEnd = true;
    return add(Kind.MINIMUM, new int[0], new int[0], BigInteger.ZERO);
  }

  int constant(BigInteger value) {
    return add(Kind.CONSTANT, new int[0], new int[0], value);
  }

  int and(int a, int b) {
    return add(Kind.AND, new int[] {a, b}, new int[0], BigInteger.ZERO);
  }

  int xor(int a, int b) {
    return add(Kind.XOR, new int[] {a, b}, new int[0], BigInteger.ZERO);
  }

  /** The offset plus each word times its factor. Its state is the carry. */
  int sum(int[] operands, int[] factors, int offset) {
    if (Arrays.stream(factors).mapToLong(Math::abs).sum() > 1 << 29) {
      throw new TooLarge();
    }
    return add(Kind.SUM, operands, factors, BigInteger.valueOf(offset));
  }

  /** Accepts if every bit of the latest gate is zero. */
  Automaton isZero() {
    isEquation = true;
    return build();
  }

  /** Accepts if the latest gate, a sum, is not negative over the integers: its last carry tells. */
  Automaton isNotNegative() {
    return build();
  }

  private int add(Kind kind, int[] operands, int[] factors, BigInteger number) {
    if (gates.size() == MAX_GATES) {
      throw new TooLarge();
    }
    gates.add(new Gate(kind, operands, factors, number));
    return gates.size() - 1;
  }

  private Automaton build() {
    inputs =
        IntStream.range(0, gates.size())
            .filter(i -> gates.get(i).kind == Kind.INPUT)
            .boxed()
            .sorted(Comparator.comparing(i -> gates.get(i).number))
            .mapToInt(i -> i)
            .toArray();
    if (inputs.length > MAX_INPUTS) {
      throw new TooLarge();
    }
    bits = new int[gates.size()];
    int[] start = new int[gates.size() + 1];
    for (int i = 0; i < gates.size(); i++) {
      start[i] = gates.get(i).kind == Kind.SUM ? gates.get(i).number.intValueExact() : 0;
    }
    return from(start);
  }

  /** An equation that has failed keeps only the verdict. */
  @Override
  int successors(int[] state) {
    return state.length == 1 ? leaf(0) : letters(state, 0);
  }

  @Override
  boolean accepts(int[] state) {
    return state[state.length - 1] == 1;
  }

  private int letters(int[] state, int known) {
    if (known == inputs.length) {
      return successor(state);
    }
    bits[inputs[known]] = 0;
    int ifZero = letters(state, known + 1);
    bits[inputs[known]] = 1;
    int ifOne = letters(state, known + 1);
    return diagrams.node(gates.get(inputs[known]).number.intValue(), ifZero, ifOne);
  }

  private int successor(int[] state) {
    int last = gates.size() - 1;
    int[] next = new int[state.length];
    step(state, next, 1);
    int verdict = (isEquation ? bits[last] == 0 : next[last] >= 0) ? 1 : 0;
    if (readsEnd) {
      step(state, next, 0);
    }
    next[last + 1] = verdict;
    return isEquation && bits[last] != 0 ? leaf(verdict) : leaf(next);
  }

  private void step(int[] state, int[] next, int isLastBit) {
    meter.tick(bits.length);
    steps += bits.length;
    if (steps > MAX_STEPS) {
      throw new TooLarge();
    }
    for (int i = 0; i < bits.length; i++) {
      Gate gate = gates.get(i);
      switch (gate.kind) {
        case INPUT -> {}
        case MINIMUM -> bits[i] = isLastBit;
        case CONSTANT -> {
          bits[i] = gate.number.testBit(state[i]) ? 1 : 0;
          next[i] = Math.min(state[i] + 1, gate.number.bitLength());
        }
        case AND -> bits[i] = bits[gate.operands[0]] & bits[gate.operands[1]];
        case XOR -> bits[i] = bits[gate.operands[0]] ^ bits[gate.operands[1]];
        case SUM -> {
          int total = state[i];
          for (int j = 0; j < gate.operands.length; j++) {
            total += gate.factors[j] * bits[gate.operands[j]];
          }
          bits[i] = total & 1;
          next[i] = total >> 1;
        }
      }
    }
  }
}
