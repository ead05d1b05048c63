package org.tritwise.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Model;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;

class IncrementalTest {
  private final Terms terms = new Terms();
  private final Solver solver = new Solver();

  @Test
  void aRepeatedRefutationCostsNoConflicts() {
    Term prime = terms.eq(product(terms, 11), terms.constant(1_000_003, 22));
    List<Long> conflicts = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      solver.push();
      solver.add(prime);
      Result result = solver.check();
      solver.pop();
      assertEquals(Answer.UNSAT, result.answer());
      conflicts.add(result.count(Counter.SAT_CONFLICTS));
    }
    assertTrue(conflicts.get(0) > 100, conflicts::toString);
    assertEquals(0, conflicts.get(3), conflicts::toString);
    assertEquals(conflicts.stream().reduce(0L, Long::sum), solver.count(Counter.SAT_CONFLICTS));
    assertTrue(solver.check().isSat());
  }

  @Test
  void theSearchStartsFromTheLastModel() {
    List<Term> chain = IntStream.range(0, 200).mapToObj(i -> terms.variable("v" + i, 32)).toList();
    for (int i = 1; i < chain.size(); i++) {
      solver.add(terms.ult(terms.constant(i, 32), terms.mul(chain.get(i - 1), chain.get(i))));
    }
    Result first = solver.check();
    solver.add(
        terms.not(terms.eq(chain.get(0), terms.constant(first.model().valueOf(chain.get(0))))));
    Result second = solver.check();
    assertTrue(first.count(Counter.MOVES) > 100 && second.count(Counter.MOVES) < 10);
    assertEquals(first.model().valueOf(chain.get(100)), second.model().valueOf(chain.get(100)));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 128})
  void aStartingAssignmentChangesOnlyWhereItMust(int width) {
    Term input = terms.variable("input", width);
    Term other = terms.variable("other", 8);
    Term unread = terms.variable("unread", 8);
    Term low = terms.extract(input, 7, 0);
    Term high = terms.extract(input, width - 1, 8);
    solver.add(terms.ult(terms.mul(high, high), terms.constant(0x800000, width - 8)));
    solver.add(terms.ult(terms.constant(200, 8), low));
    solver.add(terms.not(terms.eq(low, terms.constant(255, 8))));
    solver.add(terms.ult(terms.constant(3, 8), terms.mul(other, other)));
    Term unconstrained = terms.variable("unconstrained", 8);
    solver.add(terms.ult(terms.add(unconstrained, other), terms.constant(100, 8)));
    solver.startFrom(
        Model.of(
            Map.of(
                input,
                BitVector.of(0x12301, width),
                other,
                BitVector.of(9, 8),
                unconstrained,
                BitVector.of(33, 8),
                unread,
                BitVector.of(77, 8))));
    Model model = solver.check().model();
    assertEquals(0x123, model.valueOf(high).longValue());
    assertEquals(9, model.valueOf(other).longValue());
    assertEquals(33, model.valueOf(unconstrained).longValue());
    assertEquals(77, model.valueOf(unread).longValue());
  }

  @Test
  void aCoreLeavesOutWhatIsNotNeeded() {
    Term x = terms.variable("x", 16);
    Term y = terms.variable("y", 16);
    Term small = terms.ult(x, terms.constant(10, 16));
    Term large = terms.ult(terms.constant(20, 16), y);
    solver.add(terms.eq(x, y));
    solver.track(small);
    solver.track(terms.ult(terms.variable("z", 16), x));
    assertThrows(IllegalStateException.class, () -> solver.unsatCore(Budget.unlimited()));
    assertEquals(Answer.UNSAT, solver.check(List.of(large), Budget.unlimited()).answer());
    assertEquals(Set.of(small, large), Set.copyOf(solver.unsatCore(Budget.unlimited())));
    Budget spent = Budget.unlimited();
    spent.cancel();
    assertEquals(3, solver.unsatCore(spent).size());
    assertTrue(solver.check().isSat());
    assertThrows(IllegalStateException.class, () -> solver.unsatCore(Budget.unlimited()));
  }

  @Test
  void aCoreIsFoundWhereOnlySimplificationRefutes() {
    Term a = terms.variable("a", 64);
    Term b = terms.variable("b", 64);
    Term sum = terms.variable("sum", 64);
    Term definition = terms.eq(sum, terms.add(a, b));
    Term expanded = terms.add(terms.mul(a, sum), terms.mul(b, terms.add(a, b)));
    Term claim = terms.not(terms.eq(terms.mul(sum, sum), expanded));
    solver.track(definition);
    solver.track(terms.ult(terms.variable("c", 64), a));
    solver.track(claim);
    assertEquals(Answer.UNSAT, solver.check().answer());
    assertEquals(List.of(definition, claim), solver.unsatCore(Budget.unlimited()));
  }

  /** The cancellation comes at some point of the work; each must leave the solver right. */
  @Test
  void theSolverOutlivesCancellationAndInterruption() {
    Term product = product(terms, 40);
    Term hard = terms.eq(product, terms.constant(BitVector.of(1_000_000_000_000_000_003L, 80)));
    solver.add(terms.ult(terms.constant(1, 80), product));
    for (int round = 0; round < 12; round++) {
      Budget budget = Budget.unlimited();
      Thread checker = Thread.currentThread();
      Runnable stop = round % 2 == 0 ? budget::cancel : checker::interrupt;
      CompletableFuture<Void> stopped =
          CompletableFuture.runAsync(
              stop, CompletableFuture.delayedExecutor((long) round * round, TimeUnit.MILLISECONDS));
      assertEquals(
          Optional.of(UnknownReason.CANCELLED), solver.check(List.of(hard), budget).reason());
      assertEquals(round % 2 == 1, Thread.interrupted());
      stopped.join();
      Term easy = terms.eq(product, terms.constant(round / 2, 80));
      assertEquals(round >= 4, solver.check(List.of(easy), Budget.unlimited()).isSat());
    }
  }

  @Test
  void separateSolversInParallelRepeatTheRunOfOne() {
    List<Long> conflicts = IntStream.range(0, 6).parallel().mapToObj(i -> factorSeveral()).toList();
    assertEquals(Set.of(factorSeveral()), Set.copyOf(conflicts));
  }

  private static long factorSeveral() {
    Terms own = new Terms();
    Solver solver = new Solver();
    for (long number : new long[] {251 * 241, 65_521 - 2_000, 239 * 233, 59_999}) {
      solver.check(List.of(own.eq(product(own, 8), own.constant(number, 16))), Budget.unlimited());
    }
    return solver.count(Counter.SAT_CONFLICTS) + solver.count(Counter.UPDATES);
  }

  private static Term product(Terms terms, int width) {
    return terms.mul(
        terms.zeroExtend(terms.variable("p", width), width),
        terms.zeroExtend(terms.variable("q", width), width));
  }
}
