package org.tritwise.bitblast.internal.circuit;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.core.internal.node.Kind;

/** Barrel shifters. */
final class Shifter {
  private final Aig aig;
  private final Circuits circuits;

  Shifter(Aig aig) {
    this.aig = aig;
    this.circuits = new Circuits(aig);
  }

  /** The distance as one bit for each stage of the shifter, and a last bit for "all the way". */
  int[] stages(int[] distance, int width) {
    int count = 32 - Integer.numberOfLeadingZeros(width - 1);
    int[] stages = Arrays.copyOf(distance, count + 1);
    stages[count] = circuits.isZero(Arrays.copyOfRange(distance, count, distance.length)) ^ 1;
    return stages;
  }

  /** The stages of one shift that moves as far as two. */
  int[] stack(int[] first, int[] second) {
    int last = first.length - 1;
    int[] sum =
        circuits.add(
            Arrays.copyOf(Arrays.copyOf(first, last), last + 1),
            Arrays.copyOf(Arrays.copyOf(second, last), last + 1),
            Aig.FALSE);
    sum[last] = aig.or(sum[last], aig.or(first[last], second[last]));
    return sum;
  }

  int[] shift(Kind kind, int[] word, int[] stages) {
    int width = word.length;
    int fill = kind == Kind.ASHR ? word[width - 1] : Aig.FALSE;
    int[] result = word;
    for (int stage = 0; stage < stages.length; stage++) {
      int offset = kind == Kind.SHL ? -(1 << stage) : 1 << stage;
      int[] moved = new int[width];
      for (int i = 0; i < width; i++) {
        moved[i] = i + offset >= 0 && i + offset < width ? result[i + offset] : fill;
      }
      result = circuits.ite(stages[stage], moved, result);
    }
    return result;
  }
}
