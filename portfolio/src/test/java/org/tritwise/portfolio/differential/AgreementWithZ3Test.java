package org.tritwise.portfolio.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.ls.SearchConfig;
import org.tritwise.portfolio.ConstantBitSource;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.script.Interpreter;
import org.tritwise.portfolio.internal.script.ScriptListener;
import org.tritwise.portfolio.internal.script.SolverFlags;

/** For a longer campaign, set the properties that the constants name. */
class AgreementWithZ3Test {
  private static final int FORMULAS = Integer.getInteger("tritwise.formulas", 300);
  private static final long FIRST_SEED = Long.getLong("tritwise.firstSeed", 0);

  /** How many of the contestants, taken in turn, see each formula. */
  private static final int PER_FORMULA = Integer.getInteger("tritwise.perFormula", 22);

  /** One way to run the solver, and how many formulas of each kind it decided. */
  private static final class Contestant {
    final Engine engine;
    final List<String> flags;
    int sat;
    int unsat;
    int allSat;
    int allUnsat;

    Contestant(Engine engine, SearchConfig config, ConstantBitSource source) {
      this.engine = engine;
      flags = List.of("--engine=" + engine, "--ls-config=" + config, "--const-bits=" + source);
    }

    void check(RandomFormula formula, long seed, Answer expected, String script) {
      SolverFlags seeded = SolverFlags.parse(flags);
      seeded.accept("--seed=" + seed);
      SolverOptions options = seeded.options();
      Supplier<String> recipe = () -> flags + " --seed=" + seed + "\n" + script;
      boolean asText = seed % 3 == 0;
      Result result =
          assertDoesNotThrow(() -> asText ? run(script, options) : solve(formula, options), recipe);
      allSat += expected == Answer.SAT ? 1 : 0;
      allUnsat += expected == Answer.UNSAT ? 1 : 0;
      if (expected != Answer.UNKNOWN && result.answer() != Answer.UNKNOWN) {
        assertEquals(expected, result.answer(), recipe);
        sat += expected == Answer.SAT ? 1 : 0;
        unsat += expected == Answer.UNSAT ? 1 : 0;
      }
      if (result.isSat() && !asText) {
        assertTrue(formula.assertions().stream().allMatch(result.model()::satisfies), recipe);
      }
    }

    void requireStrength() {
      String tally =
          flags + ": " + sat + "/" + allSat + " sat, " + unsat + "/" + allUnsat + " unsat";
      if (engine == Engine.LOCAL_SEARCH) {
        assertTrue(sat >= 0.8 * allSat, tally);
      } else {
        assertTrue(sat >= 0.97 * allSat && unsat >= 0.97 * allUnsat, tally);
      }
    }
  }

  @Test
  void everyConfigurationAgrees() {
    List<Contestant> contestants = contestants();
    int sat = 0;
    int unsat = 0;
    try (Z3Oracle z3 = new Z3Oracle()) {
      for (long seed = FIRST_SEED; seed < FIRST_SEED + FORMULAS; seed++) {
        RandomFormula formula = new RandomFormula(seed);
        String script = formula.script();
        Answer expected = z3.answer(script);
        if (formula.isPlanted()) {
          assertNotEquals(Answer.UNSAT, expected, script);
          expected = Answer.SAT;
        }
        sat += expected == Answer.SAT ? 1 : 0;
        unsat += expected == Answer.UNSAT ? 1 : 0;
        for (int i = 0; i < PER_FORMULA; i++) {
          contestants
              .get(Math.floorMod(seed * PER_FORMULA + i, contestants.size()))
              .check(formula, seed, expected, script);
        }
      }
    }
    assertTrue(sat > FORMULAS / 4 && unsat > FORMULAS / 4, sat + " sat, " + unsat + " unsat");
    System.out.println(FORMULAS + " formulas: " + sat + " sat, " + unsat + " unsat");
    assertAll(contestants.stream().map(each -> each::requireStrength));
  }

  @Test
  void theFormulasUseEveryOperator() {
    Set<Op> unused = EnumSet.complementOf(EnumSet.of(Op.FORALL, Op.EXISTS));
    for (long seed = FIRST_SEED; seed < FIRST_SEED + 300; seed++) {
      new RandomFormula(seed).subterms().forEach(term -> unused.remove(term.op()));
    }
    assertEquals(Set.of(), unused);
  }

  private static List<Contestant> contestants() {
    List<Contestant> all = new ArrayList<>();
    for (ConstantBitSource source : ConstantBitSource.values()) {
      all.add(new Contestant(Engine.BIT_BLASTING, SearchConfig.TUNED, source));
      for (SearchConfig config : SearchConfig.values()) {
        all.add(new Contestant(Engine.LOCAL_SEARCH, config, source));
        all.add(new Contestant(Engine.PORTFOLIO, config, source));
      }
    }
    return all;
  }

  private static Result solve(RandomFormula formula, SolverOptions options) {
    Solver solver = new Solver(options);
    formula.assertions().forEach(solver::add);
    return solver.check(budget());
  }

  private static Result run(String script, SolverOptions options) {
    List<Result> results = new ArrayList<>();
    ScriptListener listener =
        new ScriptListener() {
          @Override
          public void result(Result result) {
            results.add(result);
          }

          @Override
          public void error(String message) {
            fail(message);
          }
        };
    byte[] text = (script + "(check-sat)").getBytes(UTF_8);
    Interpreter.run(new ByteArrayInputStream(text), "formula", options, budget(), listener);
    return results.get(0);
  }

  private static Budget budget() {
    return Budget.builder().maxPropagations(2_000).maxConflicts(1_000).build();
  }
}
