package org.tritwise.ls.internal.circuit;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;

/**
 * The values that each literal of a circuit can have in a model: its constant bits and, up to 64
 * bits, an unsigned and a signed range. Only lower limits are stored, since an upper limit is the
 * complement of the opposite literal's lower one. They can be narrowed between turns of a search
 * that has them to itself.
 */
public final class Domains {
  public final Values lo;

  /** Whether a gate has only one possible value. */
  public final boolean[] fixed;

  private final Circuit circuit;
  private final long[] min;

  /** The signed minimum with its sign bit flipped, so that it compares as unsigned. */
  private final long[] biasedMin;

  /** Until a range is set, a load need not touch their memory. */
  private boolean hasRanges;

  /** Without an analysis, only constants have constant bits. */
  public Domains(Circuit circuit, @Nullable ConstantBits bits, Meter meter) {
    this.circuit = circuit;
    lo = new Values(circuit);
    fixed = new boolean[circuit.size()];
    min = new long[2 * circuit.size()];
    biasedMin = new long[min.length];
    for (int gate = 0; gate < fixed.length; gate++) {
      meter.tick();
      Node node = circuit.nodes[gate];
      if (bits != null && circuit.width(gate) <= 64) {
        long least = bits.narrowLo(node);
        long greatest = bits.narrowHi(node);
        lo.narrow[2 * gate] = least;
        lo.narrow[2 * gate + 1] = greatest ^ Words.topMask(circuit.width(gate));
        fixed[gate] = least == greatest;
      } else if (node.isConstant()) {
        set(gate, node.value(), node.value());
      } else if (bits != null) {
        set(gate, bits.lo(node), bits.hi(node));
      }
    }
  }

  /** Makes the candidates the domain of a narrow literal. */
  public void load(NarrowCandidates x, int literal) {
    int width = circuit.width(literal >> 1);
    long ones = Words.topMask(width);
    x.reset(lo.narrow[literal], lo.narrow[literal ^ 1] ^ ones, width);
    if (hasRanges
        && (min[literal] | min[literal ^ 1] | biasedMin[literal] | biasedMin[literal ^ 1]) != 0) {
      x.setRanges(
          min[literal], min[literal ^ 1] ^ ones, biasedMin[literal], biasedMin[literal ^ 1] ^ ones);
    }
  }

  /** For each leaf, the value of its domain that is nearest to the start, or else to zero. */
  public Values nearest(@Nullable Assignment start, Choices choices, Meter meter) {
    Values values = new Values(circuit);
    NarrowCandidates x = new NarrowCandidates(choices);
    long[] cell = new long[1];
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick();
      if (circuit.arity(gate) == 0) {
        long[] value = lo.words(2 * gate, cell);
        BitVector wanted = start == null ? null : start.valueOf(circuit.nodes[gate]);
        if (circuit.width(gate) <= 64) {
          load(x, 2 * gate);
          value[0] = x.pickClosest(wanted == null ? 0 : wanted.longValue());
        } else if (wanted != null) {
          value = wanted.and(lo.get(2 * gate + 1).not()).or(lo.get(2 * gate)).toWords();
        }
        values.setGate(gate, value);
      }
    }
    return values;
  }

  /** Gives a literal its share of a domain. A limit that the constant bits imply is not stored. */
  public void set(int literal, long ones, long least, long biasedLeast, long oppositeOnes) {
    long sign = 1L << (circuit.width(literal >> 1) - 1);
    long impliedBiased = (ones & ~sign) | (oppositeOnes & sign);
    hasRanges = true;
    lo.narrow[literal] = ones;
    min[literal] = least == ones ? 0 : least;
    boolean signKnown = ((ones | oppositeOnes) & sign) != 0;
    biasedMin[literal] = signKnown || biasedLeast == impliedBiased ? 0 : biasedLeast;
    fixed[literal >> 1] = (ones | oppositeOnes) == Words.topMask(circuit.width(literal >> 1));
  }

  private void set(int gate, BitVector least, BitVector greatest) {
    lo.set(2 * gate, least);
    lo.set(2 * gate + 1, greatest.not());
    fixed[gate] = least.equals(greatest);
  }
}
