package org.tritwise.core.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.Race;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;

class CheckTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 8);
  private final List<Term> square = List.of(terms.eq(terms.mul(x, x), terms.constant(9, 8)));

  @Test
  void withholdsAModelThatFailsTheOriginalAssertions() {
    Procedure liar =
        (formula, meter) -> new Verdict.Satisfied(new Assignment(), Stage.LOCAL_SEARCH);
    assertThrows(IllegalStateException.class, () -> Check.run(square, liar, Budget.unlimited()));
  }

  @Test
  void aSpentBudgetGivesItsReason() {
    Budget budget = Budget.unlimited();
    Procedure cancelling =
        (formula, meter) -> {
          budget.cancel();
          return spin(meter);
        };
    assertReason(UnknownReason.CANCELLED, cancelling, budget);
    assertReason(
        UnknownReason.TIMEOUT, (formula, meter) -> spin(meter), Budget.ofTimeout(Duration.ZERO));
  }

  @Test
  void anExhaustedHeapGivesUnknown() {
    Procedure greedy =
        (formula, meter) -> {
          throw new OutOfMemoryError();
        };
    assertReason(UnknownReason.MEMOUT, greedy, Budget.unlimited());
  }

  @Test
  void theFirstDecisionEndsARace() {
    Verdict refuted = new Verdict.Refuted(Stage.BIT_BLASTING);
    assertEquals(
        refuted,
        Race.run(List.of(CheckTest::spin, meter -> refuted), new Meter(Budget.unlimited())));
  }

  @Test
  void interruptionEndsARaceAndStaysSet() {
    Thread.currentThread().interrupt();
    Verdict verdict =
        Race.run(List.of(CheckTest::spin, CheckTest::spin), new Meter(Budget.unlimited()));
    assertEquals(true, Thread.interrupted());
    assertEquals(new Verdict.Undecided(UnknownReason.CANCELLED), verdict);
  }

  private void assertReason(UnknownReason reason, Procedure engine, Budget budget) {
    assertEquals(Optional.of(reason), Check.run(square, engine, budget).reason());
  }

  private static Verdict spin(Meter meter) {
    while (true) {
      meter.tick();
    }
  }
}
