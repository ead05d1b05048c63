package org.tritwise.ternary.internal.operators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of every operator against brute force, for every domain and value up to 4 bits. */
class SmallWidthsTest {
  private static final int MAX_DRAWS = 20_000;

  private final SplittableRandom random = new SplittableRandom(3);

  static Stream<Case> cases() {
    return IntStream.rangeClosed(1, 4).boxed().flatMap(w -> Case.all(w, 1, 2, 3, 4).stream());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void conditionsAreExactAndEverySolutionIsDrawn(Case shape) {
    Form[] forms = {new Form(false, shape), new Form(true, shape)};
    for (int t = 0; t < 1 << shape.tWidth(); t++) {
      int consistent = 0;
      for (int s = 0; s < 1 << shape.sWidth(); s++) {
        for (int u = 0; u < 1 << shape.uWidth(); u++) {
          int inverses = 0;
          for (int x = 0; x < 1 << shape.xWidth(); x++) {
            inverses |=
                shape
                            .apply(
                                BigInteger.valueOf(x), BigInteger.valueOf(s), BigInteger.valueOf(u))
                            .intValue()
                        == t
                    ? 1 << x
                    : 0;
          }
          consistent |= inverses;
          checkAllDomains(shape, forms, new Question(true, s, u, t, inverses));
        }
      }
      checkAllDomains(shape, forms, new Question(false, 0, 0, t, consistent));
    }
  }

  /** The solutions are a set of values of x, one bit for each. */
  private record Question(boolean inverse, long s, long u, long t, int solutions) {
    boolean ask(Form form) {
      return form.keep(inverse, new long[] {s}, new long[] {u}, new long[] {t});
    }
  }

  private void checkAllDomains(Case shape, Form[] forms, Question question) {
    for (int hi = 0; hi < 1 << shape.xWidth(); hi++) {
      for (int lo = 0; lo <= hi; lo++) {
        int matching = 0;
        for (int x = 0; x <= hi; x++) {
          matching |= (x & hi) == x && (x | lo) == x ? 1 << x : 0;
        }
        for (int i = 0; i < forms.length && matching != 0; i++) {
          checkDraws(forms[i], question, lo, hi, matching & question.solutions());
          checkUnderBounds(shape, forms[i], question, lo, hi, matching);
        }
      }
    }
  }

  private static void checkDraws(Form form, Question question, int lo, int hi, int expected) {
    Supplier<String> where = () -> form + " " + question + " <" + lo + "," + hi + ">";
    int drawn = 0;
    int draws = 0;
    do {
      form.reset(new long[] {lo}, new long[] {hi});
      assertEquals(expected != 0, question.ask(form), where);
      drawn |= expected == 0 ? 0 : 1 << form.pick()[0];
    } while ((drawn | expected) == expected && drawn != expected && ++draws < MAX_DRAWS);
    assertEquals(expected, drawn, where);
  }

  private void checkUnderBounds(
      Case shape, Form form, Question question, int lo, int hi, int matching) {
    Supplier<String> where = () -> form + " " + question + " <" + lo + "," + hi + "> with bounds";
    form.reset(new long[] {lo}, new long[] {hi});
    int left = matching;
    int size = 1 << shape.xWidth();
    for (int i = 0; i < 2; i++) {
      int bound = random.nextInt(size);
      boolean below = random.nextBoolean();
      boolean strict = random.nextBoolean();
      int bias = random.nextBoolean() ? size / 2 : 0;
      int side = 0;
      for (int x = 0; x < size; x++) {
        side |= (x == bound ? !strict : ((x ^ bias) < (bound ^ bias)) == below) ? 1 << x : 0;
      }
      assertEquals(
          (left & side) != 0, form.bound(new long[] {bound}, below, strict, bias != 0), where);
      left = (left & side) != 0 ? left & side : left;
    }
    left &= question.solutions();
    assertEquals(left != 0, question.ask(form), where);
    if (left != 0) {
      long[] value =
          random.nextBoolean() ? form.pick() : form.pickKeeping(new long[] {random.nextInt(size)});
      assertTrue((left >> value[0] & 1) != 0, where);
    }
  }
}
