package org.tritwise.ls.internal.circuit;

import org.tritwise.core.BitVector;
import org.tritwise.core.internal.words.Words;

/** One value for each literal of a circuit, initially zero, in storage that is allocated once. */
public final class Values {
  /** The values of up to 64 bits. */
  public final long[] narrow;

  private final long[][] wide;
  private final Circuit circuit;

  public Values(Circuit circuit) {
    this.circuit = circuit;
    narrow = new long[2 * circuit.size()];
    wide = new long[circuit.maxWidth > 64 ? narrow.length : 0][];
    for (int literal = 0; literal < wide.length; literal++) {
      if (circuit.width(literal >> 1) > 64) {
        wide[literal] = new long[Words.count(circuit.width(literal >> 1))];
      }
    }
  }

  /** The words of a value: its own storage if it is wide, or else a copy in the given cell. */
  public long[] words(int literal, long[] cell) {
    if (circuit.width(literal >> 1) > 64) {
      return wide[literal];
    }
    cell[0] = narrow[literal];
    return cell;
  }

  /** The storage of a value of more than 64 bits. */
  public long[] wide(int literal) {
    return wide[literal];
  }

  public boolean holds(int literal, long[] value) {
    int width = circuit.width(literal >> 1);
    return width > 64 ? Words.equal(wide[literal], value, width) : narrow[literal] == value[0];
  }

  /** Sets a gate's value, and its complement for the opposite literal. */
  public void setGate(int gate, long[] value) {
    int width = circuit.width(gate);
    if (width > 64) {
      Words.copy(wide[2 * gate], value, width);
      Words.not(wide[2 * gate + 1], value, width);
    } else {
      narrow[2 * gate] = value[0];
      narrow[2 * gate + 1] = value[0] ^ Words.topMask(width);
    }
  }

  public BitVector get(int literal) {
    return BitVector.ofWords(words(literal, new long[1]), circuit.width(literal >> 1));
  }

  void set(int literal, BitVector value) {
    if (value.width() > 64) {
      wide[literal] = value.toWords();
    } else {
      narrow[literal] = value.longValue();
    }
  }
}
