package org.tritwise.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.ls.SearchOptions;

class SolverTest {
  private final Terms terms = new Terms();

  @ParameterizedTest
  @CsvSource({"ALTERNATING,1", "ALTERNATING,2", "PAPER,1"})
  void everyScheduleFactorsAndRefutes(Schedule schedule, int threads) {
    SearchOptions search = SearchOptions.builder().threads(threads).build();
    Solver solver = new Solver(SolverOptions.builder().schedule(schedule).search(search).build());
    solver.push();
    solver.add(hasFactors(1009 * 1013, 11));
    long factor = solver.check().model().valueOf(terms.variable("p", 11)).longValue();
    assertTrue(factor == 1009 || factor == 1013);
    solver.pop();
    solver.add(hasFactors(1_000_003, 11));
    assertEquals(Answer.UNSAT, solver.check().answer());
    assertThrows(IllegalStateException.class, solver::pop);
  }

  @Test
  void rangesRefuteWithoutBitBlasting() {
    Term x = terms.variable("x", 64);
    Term y = terms.variable("y", 64);
    Solver solver = new Solver();
    solver.add(terms.ult(x, terms.constant(1000, 64)));
    solver.add(terms.ule(y, x));
    solver.add(terms.ugt(terms.mul(x, y), terms.constant(999 * 999, 64)));
    Result result = solver.check();
    assertEquals(Answer.UNSAT, result.answer());
    assertEquals(0, result.count(Counter.SAT_CLAUSES));
  }

  @Test
  void theSearchThreadsStopWhenBitBlastingGivesUp() {
    Solver solver =
        new Solver(
            SolverOptions.builder().search(SearchOptions.builder().threads(2).build()).build());
    solver.add(hasFactors(1_000_000_000_039L, 24));
    assertEquals(
        Optional.of(UnknownReason.STEP_LIMIT),
        solver.check(Budget.builder().maxConflicts(10).build()).reason());
  }

  @Test
  void turnsAreCountedInStepsSoRunsRepeat() {
    Result first = giveUpAfter(6000);
    Result second = giveUpAfter(6000);
    assertEquals(Optional.of(UnknownReason.STEP_LIMIT), first.reason());
    assertEquals(first.count(Counter.UPDATES), second.count(Counter.UPDATES));
    Result oneTurn = giveUpAfter(1);
    assertTrue(first.count(Counter.UPDATES) > oneTurn.count(Counter.UPDATES));
  }

  @Test
  void dumpsTheCnfEvenIfSimplificationDecides(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("query.cnf");
    Solver solver = new Solver(SolverOptions.builder().cnfFile(file).build());
    solver.add(hasFactors(35, 4));
    assertTrue(solver.check().isSat());
    List<String> lines = Files.readAllLines(file);
    assertTrue(lines.size() > 20 && lines.get(0).matches("p cnf \\d+ " + (lines.size() - 1)));
    solver.add(terms.bool(false));
    assertEquals(Answer.UNSAT, solver.check().answer());
    assertTrue(Files.readAllLines(file).size() < 5);
  }

  @Test
  void namesASatCommandThatCannotRun(@TempDir Path directory) {
    String missing = directory.resolve("no-solver").toString();
    Solver solver = new Solver(SolverOptions.builder().satCommand(List.of(missing)).build());
    solver.add(hasFactors(127, 4));
    assertTrue(
        assertThrows(UncheckedIOException.class, solver::check).getMessage().contains(missing));
  }

  private Result giveUpAfter(long conflicts) {
    Solver solver = new Solver();
    solver.add(hasFactors(1_000_000_000_039L, 24));
    return solver.check(Budget.builder().maxConflicts(conflicts).build());
  }

  private Term hasFactors(long product, int width) {
    Term p = terms.zeroExtend(terms.variable("p", width), width);
    Term q = terms.zeroExtend(terms.variable("q", width), width);
    return terms.eq(terms.mul(p, q), terms.constant(product, 2 * width));
  }
}
