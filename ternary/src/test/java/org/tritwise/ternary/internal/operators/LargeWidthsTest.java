package org.tritwise.ternary.internal.operators;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;

/** Both forms of every operator against BigInteger, on equations built around a known solution. */
class LargeWidthsTest {
  private static final int ROUNDS = 200;

  private final Random random = new Random(4);

  static Stream<Case> cases() {
    return Stream.of(8, 32, 63, 64, 65, 128, 257).flatMap(w -> Case.all(w, 1, 32, 70).stream());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsAPlantedSolutionAndNeverAWrongOne(Case shape) {
    check(shape, new Form(true, shape));
    if (shape.fitsNarrowForm()) {
      check(shape, new Form(false, shape));
    }
  }

  private void check(Case shape, Form form) {
    int[] found = new int[2];
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger x = draw(shape.xWidth());
      BigInteger s = draw(shape.sWidth());
      BigInteger u = draw(shape.uWidth());
      BigInteger free = draw(shape.xWidth());
      boolean planted = round % 2 == 0;
      BigInteger t = planted ? shape.apply(x, s, u) : draw(shape.tWidth());
      for (int mode = 0; mode < 2; mode++) {
        boolean inverse = mode == 0;
        String where = form + " x=" + x + " s=" + s + " t=" + t + " free=" + free + " " + inverse;
        form.reset(words(x.andNot(free), shape.xWidth()), words(x.or(free), shape.xWidth()));
        if (!form.keep(
            inverse,
            words(s, shape.sWidth()),
            words(u, shape.uWidth()),
            words(t, shape.tWidth()))) {
          assertTrue(!planted || mayMiss(shape, inverse), where);
          continue;
        }
        found[mode] += planted ? 1 : 0;
        long[] picked =
            round % 4 < 2
                ? form.pick()
                : form.pickKeeping(words(draw(shape.xWidth()), shape.xWidth()));
        BigInteger value = BitVector.ofWords(picked, 64 * picked.length).toBigInteger();
        assertEquals(x.andNot(free), value.andNot(free), where);
        if (inverse) {
          assertEquals(t, shape.apply(value, s, u), where);
        } else {
          assertTrue(hasWitness(shape, value, t), where);
        }
      }
    }
    assertTrue(Math.min(found[0], found[1]) > ROUNDS / 4, form + " misses most solutions");
  }

  private static boolean mayMiss(Case shape, boolean inverse) {
    return shape.xWidth() > 8
        && (inverse
            ? shape.kind() == Kind.UREM
            : shape.kind() == Kind.UDIV && shape.position() == 0);
  }

  /** Whether some s gives t, tried among values that include one for each operator if any does. */
  private static boolean hasWitness(Case shape, BigInteger x, BigInteger t) {
    int w = shape.xWidth();
    BigInteger sign = ONE.shiftLeft(w - 1);
    List<BigInteger> guesses =
        new ArrayList<>(
            List.of(
                ZERO,
                ONE,
                ONE.negate(),
                sign,
                sign.not(),
                x,
                x.not(),
                t,
                t.subtract(x),
                x.subtract(t),
                t.xor(x),
                t.multiply(x),
                t.shiftRight(w)));
    if (t.signum() != 0) {
      guesses.add(x.divide(t));
    }
    if (x.signum() != 0) {
      int zeros = x.getLowestSetBit();
      guesses.add(t.shiftRight(zeros).multiply(x.shiftRight(zeros).modInverse(ONE.shiftLeft(w))));
    }
    int distance = x.min(BigInteger.valueOf(w)).intValue();
    guesses.addAll(List.of(t.shiftLeft(distance), t.shiftRight(distance)));
    for (int by = 2; by <= w; by++) {
      guesses.add(BigInteger.valueOf(by));
    }
    return guesses.stream()
        .anyMatch(s -> shape.apply(x, s.and(Case.ones(shape.sWidth())), t).equals(t));
  }

  /** Random bits, often with a long run of zeros or ones at either end. */
  private BigInteger draw(int width) {
    BigInteger value =
        new BigInteger(
            random.nextBoolean() ? width : random.nextInt(Math.min(width, 8) + 1), random);
    value = random.nextInt(3) == 0 ? value.shiftLeft(random.nextInt(width + 1)) : value;
    value = random.nextInt(3) == 0 ? value.shiftRight(random.nextInt(width + 1)) : value;
    return (random.nextInt(4) == 0 ? value.not() : value).and(Case.ones(width));
  }

  private static long[] words(BigInteger value, int width) {
    return BitVector.of(value, Math.max(width, 1)).toWords();
  }
}
