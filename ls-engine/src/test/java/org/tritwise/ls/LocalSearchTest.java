package org.tritwise.ls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;

class LocalSearchTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 32);
  private final Term y = terms.variable("y", 32);

  /** No square is 2 modulo 4, which simplification does not see. */
  private final Term impossible = terms.eq(terms.mul(x, x), terms.constant(2, 32));

  private final Term factors =
      terms.and(
          terms.eq(terms.mul(x, y), terms.constant(1_000_003, 32)),
          terms.ult(terms.constant(9, 32), x),
          terms.ult(x, y));

  @Test
  void findsAModel() {
    Result result =
        LocalSearch.sat(terms.eq(terms.mul(x, terms.constant(6, 32)), terms.constant(42, 32)), 7L);
    assertEquals(42, (int) result.model().valueOf(x).longValue() * 6);
  }

  @Test
  void takesSquareRoots() {
    int root =
        (int)
            LocalSearch.sat(terms.eq(terms.mul(x, x), terms.constant(-7, 32)), 0)
                .model()
                .valueOf(x)
                .longValue();
    assertEquals(-7, root * root);
  }

  @Test
  void theSeedAloneDecidesTheRun() {
    assertEquals(propagationsUnder(1), propagationsUnder(1));
    assertNotEquals(propagationsUnder(1), propagationsUnder(2));
  }

  private long propagationsUnder(long seed) {
    SearchOptions options = SearchOptions.builder().seed(seed).build();
    return LocalSearch.sat(impossible, options, Budget.builder().maxMoves(1000).build())
        .count(Counter.PROPAGATIONS);
  }

  @Test
  void returnsUnderTheDefaultBudgetWithoutClaimingUnsat() {
    assertEquals(Optional.of(UnknownReason.STEP_LIMIT), LocalSearch.sat(impossible, 0).reason());
  }

  @Test
  void theDefaultBudgetChargesForWidth() {
    Term wide = terms.variable("wide", 30_000);
    Result result = LocalSearch.sat(terms.eq(terms.mul(wide, wide), terms.constant(2, 30_000)), 0);
    assertEquals(Optional.of(UnknownReason.STEP_LIMIT), result.reason());
    assertTrue(result.count(Counter.PROPAGATIONS) < 10_000);
  }

  @Test
  void reportsWhatSimplificationRefutes() {
    Result result = LocalSearch.sat(terms.ult(x, x), 0);
    assertEquals(Answer.UNSAT, result.answer());
    assertEquals(Optional.of(Stage.SIMPLIFIER), result.decidedBy());
  }

  @ParameterizedTest
  @EnumSource(SearchConfig.class)
  void stopsAtTheMoveLimit(SearchConfig config) {
    SearchOptions options = SearchOptions.builder().config(config).build();
    Result result = LocalSearch.sat(impossible, options, Budget.builder().maxMoves(100).build());
    assertEquals(100, result.count(Counter.MOVES));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anotherThreadCanCancel(int threads) throws InterruptedException {
    Budget budget = Budget.unlimited();
    Result[] result = new Result[1];
    SearchOptions options = SearchOptions.builder().threads(threads).build();
    Thread solver = new Thread(() -> result[0] = LocalSearch.sat(impossible, options, budget));
    solver.start();
    solver.join(50);
    budget.cancel();
    solver.join();
    assertEquals(Optional.of(UnknownReason.CANCELLED), result[0].reason());
  }

  @Test
  void threadsShareTheStepCountsAndFindAModel() {
    SearchOptions options = SearchOptions.builder().threads(4).build();
    assertTrue(LocalSearch.sat(factors, options, Budget.unlimited()).model().satisfies(factors));
    assertEquals(
        100,
        LocalSearch.sat(impossible, options, Budget.builder().maxMoves(100).build())
            .count(Counter.MOVES));
  }

  @Test
  void searchesThroughATermAMillionDeep() {
    Term deep = x;
    for (int i = 0; i < 500_000; i++) {
      deep = terms.add(terms.bvXor(deep, y), x);
    }
    Result result = LocalSearch.sat(terms.ult(y, deep), 0);
    assertEquals(Optional.of(Stage.LOCAL_SEARCH), result.decidedBy());
  }

  @Test
  void refusesATermThatIsNoFormula() {
    assertThrows(IllegalArgumentException.class, () -> LocalSearch.sat(x, 0));
  }
}
