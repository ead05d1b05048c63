package org.tritwise.bitblast.internal.sat;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The values that decisions try. Focused mode repeats a variable's last value. Stable mode aims at
 * the target, the longest assignment without a conflict. Rephasing resets both now and then.
 */
final class Phases {
  private static final byte UNSET = 0;
  private static final byte POSITIVE = 1;
  private static final byte NEGATIVE = -1;

  private final SplittableRandom random;
  private byte[] saved = new byte[0];
  private byte[] target = new byte[0];
  private byte[] best = new byte[0];
  private int targetLength;
  private int bestLength;
  private int rephasings;

  Phases(long seed) {
    random = new SplittableRandom(seed);
  }

  void reserve(int capacity) {
    saved = Arrays.copyOf(saved, capacity);
    target = Arrays.copyOf(target, capacity);
    best = Arrays.copyOf(best, capacity);
  }

  int literalFor(int variable, boolean stable) {
    byte phase = stable && target[variable] != UNSET ? target[variable] : saved[variable];
    return phase == POSITIVE ? 2 * variable : 2 * variable + 1;
  }

  void save(int literal) {
    saved[literal >> 1] = phaseOf(literal);
  }

  void suggest(int literal) {
    save(literal);
    target[literal >> 1] = UNSET;
    targetLength = 0;
  }

  /** Notes that the trail's first literals led to no conflict. */
  void noteConsistent(Trail trail, int length) {
    if (length > targetLength) {
      targetLength = length;
      copy(trail, length, target);
    }
    if (length > bestLength) {
      bestLength = length;
      copy(trail, length, best);
    }
  }

  /** Returns to the best assignment every other time, and tries somewhere else in between. */
  void rephase(int variables) {
    int turn = rephasings++ % 6;
    for (int variable = 0; variable < variables; variable++) {
      saved[variable] =
          switch (turn) {
            case 1 -> POSITIVE;
            case 3 -> NEGATIVE;
            case 5 -> random.nextBoolean() ? POSITIVE : NEGATIVE;
            default -> best[variable] != UNSET ? best[variable] : saved[variable];
          };
    }
    Arrays.fill(target, UNSET);
    targetLength = 0;
    bestLength = 0;
  }

  private static void copy(Trail trail, int length, byte[] phases) {
    for (int i = 0; i < length; i++) {
      phases[trail.literals[i] >> 1] = phaseOf(trail.literals[i]);
    }
  }

  private static byte phaseOf(int literal) {
    return (literal & 1) == 0 ? POSITIVE : NEGATIVE;
  }
}
