package org.tritwise.ternary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;

class TernaryTest {
  private final SplittableRandom random = new SplittableRandom(6);

  @Test
  void rangesAgreeWithBruteForceForEveryPair() {
    for (int pair = 0; pair < 256; pair++) {
      int lo = pair & 15;
      int hi = pair >> 4;
      Ternary x = Ternary.of(four(lo), four(hi));
      assertEquals((lo & ~hi) == 0, x.isValid());
      for (int range = 0; range < 256; range++) {
        BitVector min = four(range);
        BitVector max = four(range >> 4);
        List<BitVector> inside =
            IntStream.rangeClosed(range & 15, range >> 4)
                .filter(v -> (v & hi) == v && (v | lo) == v)
                .mapToObj(TernaryTest::four)
                .toList();
        assertEquals(inside.stream().findFirst(), x.least(min, max));
        assertEquals(inside.stream().reduce((a, b) -> b), x.greatest(min, max));
        assertEquals(
            inside.isEmpty() ? Optional.empty() : Optional.of(true),
            x.random(min, max, random).map(inside::contains));
      }
    }
  }

  @Test
  void drawsUniformlyAcrossAWordBoundary() {
    Ternary x = Ternary.parse("xx" + "0".repeat(70) + "1x");
    BitVector min = x.lo().add(BitVector.of(1, x.width()));
    BitVector max = x.hi().subtract(BitVector.of(1, x.width()));
    Map<BitVector, Integer> counts = new HashMap<>();
    for (int i = 0; i < 6000; i++) {
      counts.merge(x.random(min, max, random).orElseThrow(), 1, Integer::sum);
    }
    assertEquals(6, counts.size());
    counts.forEach((value, count) -> assertTrue(x.matches(value) && count > 850, counts::toString));
  }

  @Test
  void readsWhatItPrints() {
    assertEquals(Ternary.of(four(8), four(13)), Ternary.parse("1x0x"));
    assertEquals("1!00", Ternary.of(four(12), four(8)).toString());
    assertThrows(IllegalArgumentException.class, () -> Ternary.parse("1?"));
  }

  @Test
  void equationsFollowThePapersExample() {
    Ternary x = Ternary.parse("1x");
    BitVector three = BitVector.of(3, 2);
    BitVector one = BitVector.of(1, 2);
    assertEquals(
        Optional.of(three), Equation.binary(Op.MUL, 0, x, three, one).inverseValue(random));
    Equation byZero = Equation.binary(Op.MUL, 0, x, BitVector.zero(2), one);
    assertFalse(byZero.isInvertible());
    assertEquals(Optional.of(three), byZero.consistentValue(random));
    assertFalse(Equation.binary(Op.MUL, 0, Ternary.parse("x0"), three, one).isConsistent());
  }

  @Test
  void equationsOfTheOtherShapesSolveAndCheckWidths() {
    Ternary x = Ternary.parse("1xx0");
    assertEquals(Optional.of(four(10)), Equation.not(x, four(5)).inverseValue(random));
    assertEquals(
        Optional.of(four(12)), Equation.extract(x, 1, BitVector.of(2, 2)).inverseValue(random));
    assertEquals(
        Optional.of(four(-2)), Equation.signExtend(x, BitVector.of(-2, 99)).inverseValue(random));
    assertEquals(
        Optional.of(four(8)),
        Equation.ite(2, x, BitVector.zero(1), four(1), four(8)).inverseValue(random));
    assertThrows(
        IllegalArgumentException.class, () -> Equation.binary(Op.ULT, 0, x, four(1), four(1)));
    assertThrows(
        IllegalArgumentException.class, () -> Equation.binary(Op.SDIV, 0, x, four(1), four(1)));
  }

  private static BitVector four(int value) {
    return BitVector.of(value, 4);
  }
}
