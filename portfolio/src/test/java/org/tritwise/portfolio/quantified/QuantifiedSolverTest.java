package org.tritwise.portfolio.quantified;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.UnknownReason;
import org.tritwise.ls.LocalSearch;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.PreSolver;
import org.tritwise.portfolio.Schedule;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;
import org.tritwise.quantifiers.Instantiation;

class QuantifiedSolverTest {
  private static final List<Op> OPERATORS =
      List.of(Op.ADD, Op.MUL, Op.UDIV, Op.UREM, Op.BV_AND, Op.BV_OR, Op.SHL, Op.LSHR, Op.ASHR);

  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 32);
  private final Term s = terms.variable("s", 32);
  private final Term t = terms.variable("t", 32);
  private final Term sIsGreatest = terms.forall(List.of(x), terms.ule(terms.add(x, t), s));

  @ParameterizedTest
  @ValueSource(ints = {32, 256})
  void unitLinearInvertibleFormulasNeedAtMostOneInstanceUnderKeep(int width) {
    Term v = terms.variable("v", width);
    Term a = terms.variable("a", width);
    Term b = terms.variable("b", width);
    Term linear = terms.add(terms.neg(v), terms.variable("c", width));
    for (Op op : OPERATORS) {
      for (Op relation : RandomQuantified.RELATIONS) {
        for (Term left : List.of(terms.apply(op, linear, a), terms.apply(op, a, linear))) {
          Term formula = terms.forall(List.of(v), terms.apply(relation, left, b));
          Result result = solver(Instantiation.KEEP, formula).check();
          assertTrue(result.count(Counter.INSTANTIATIONS) <= 1, formula.toString());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 256})
  void oneChoiceTermRefutesWhatValuesOnlyEnumerate(int width) {
    Term v = terms.variable("v", width);
    Term a = terms.variable("a", width);
    Term b = terms.variable("b", width);
    Term guard = terms.variable("guard", Sort.BOOL);
    Term body = terms.or(guard, terms.distinct(terms.bvAnd(v, a), b));
    Term formula =
        terms.and(terms.forall(List.of(v), body), terms.not(guard), terms.eq(terms.bvAnd(a, b), b));
    Result keep = solver(Instantiation.KEEP, formula).check();
    assertEquals(Answer.UNSAT, keep.answer());
    assertEquals(1, keep.count(Counter.INSTANTIATIONS));
    Result model =
        solver(Instantiation.MODEL, formula).check(Budget.builder().maxConflicts(20).build());
    assertEquals(Optional.of(UnknownReason.STEP_LIMIT), model.reason());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // regions, gathered occurrences, variable elimination
        "(or (distinct ((_ extract 31 16) x) ((_ extract 15 0) s)) (distinct ((_ extract 15 0) x) ((_ extract 15 0) t)))",
        "(distinct (bvadd x s x) (bvadd s t t))",
        "(=> (= (bvmul x #x00000003) s) (distinct (bvadd x x x) s))"
      })
  void theRewritesOfThePaperNeedFewInstances(String body) {
    for (Instantiation mode : List.of(Instantiation.KEEP, Instantiation.BOUNDARY)) {
      String script = "(assert (forall ((x (_ BitVec 32))) " + body + "))";
      assertEquals(List.of("unsat"), run(mode, script));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "unsat; (assert (let ((y s)) (forall ((s (_ BitVec 32))) (= s y))))",
        "sat; (assert (forall ((s Bool)) (exists ((s Bool)) s)))",
        "sat; (assert (and (exists ((s Bool)) s) (= s t)))",
        "sat; (define-fun f ((a Bool)) Bool (exists ((p Bool)) (xor p a))) (assert (forall ((p Bool)) (f p)))",
        "unsat; (define-fun f ((a Bool)) Bool (forall ((p Bool)) (= p a))) (assert (f (f true)))",
        "unsat; (assert (! (forall ((p Bool)) (! (or p (= s t)) :pattern (p) :qid q)) :named n)) (assert (bvult s t))",
        "sat; (assert (= s (ite (exists ((y (_ BitVec 32))) (= (bvmul y y) t)) t (bvnot t)))) (assert (= t #x00000002))"
      })
  void scriptsRespectScopes(String answer, String script) {
    assertEquals(List.of(answer), run(Instantiation.AUTO, script));
  }

  @Test
  void quantifiedAssertionsComeAndGoWithScopesAndAssumptions() {
    Solver solver = new Solver();
    solver.add(terms.ult(s, t));
    assertEquals(Answer.SAT, solver.check().answer());
    solver.push();
    solver.add(sIsGreatest);
    assertEquals(Answer.UNSAT, solver.check().answer());
    solver.pop();
    solver.add(terms.distinct(s, x));
    assertEquals(Answer.SAT, solver.check().answer());
    assertEquals(Answer.UNSAT, solver.check(List.of(sIsGreatest), Budget.unlimited()).answer());
    assertEquals(Answer.SAT, solver.check().answer());
  }

  @Test
  void coresNameQuantifiedAssertions() {
    Solver solver = new Solver();
    solver.track(terms.ult(x, t));
    solver.track(sIsGreatest);
    solver.track(terms.exists(List.of(x), terms.ult(t, x)));
    Term less = terms.ult(s, t);
    assertEquals(Answer.UNSAT, solver.check(List.of(less), Budget.unlimited()).answer());
    assertEquals(List.of(sIsGreatest, less), solver.unsatCore(Budget.unlimited()));
  }

  @Test
  void aModelHasValuesForFreeVariablesOnly() {
    Result result = solver(Instantiation.AUTO, sIsGreatest).check();
    assertTrue(result.model().valueOf(s).isOnes());
    assertFalse(result.model().variables().contains(x));
    assertThrows(IllegalArgumentException.class, () -> result.model().valueOf(sIsGreatest));
  }

  @Test
  void theLocalSearchAloneGivesUp() {
    Optional<UnknownReason> incomplete = Optional.of(UnknownReason.INCOMPLETE);
    assertEquals(incomplete, LocalSearch.sat(sIsGreatest, 1).reason());
    assertEquals(
        incomplete,
        new PreSolver().solve(List.of(sIsGreatest), Budget.unlimited()).result().reason());
    Solver solver = new Solver(SolverOptions.builder().engine(Engine.LOCAL_SEARCH).build());
    assertEquals(incomplete, solver.check(List.of(sIsGreatest), Budget.unlimited()).reason());
  }

  @ParameterizedTest
  @EnumSource(Schedule.class)
  void aSpentSearchLeavesTheWorkToTheSatSolver(Schedule schedule) {
    Solver solver = new Solver(SolverOptions.builder().schedule(schedule).build());
    solver.add(terms.forall(List.of(x), terms.or(terms.ult(x, s), terms.ult(t, x))));
    Result result = solver.check(Budget.builder().maxMoves(0).build());
    assertTrue(result.model().satisfies(terms.ult(t, s)));
    assertEquals(0, result.count(Counter.MOVES));
  }

  @Test
  void aCancelledBudgetEndsChecksAndEliminations() {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    Solver solver = solver(Instantiation.AUTO, sIsGreatest);
    assertEquals(Optional.of(UnknownReason.CANCELLED), solver.check(cancelled).reason());
    assertEquals(Optional.empty(), solver.eliminateQuantifiers(sIsGreatest, cancelled));
    assertEquals(Answer.SAT, solver.check().answer());
  }

  @Test
  void eliminationOfAUnitLiteralGivesItsCondition() {
    Term solvable = terms.exists(List.of(x), terms.eq(terms.mul(terms.bvNot(x), s), t));
    assertSame(
        terms.eq(terms.bvAnd(terms.bvOr(terms.neg(s), s), t), t),
        new Solver().eliminateQuantifiers(solvable, Budget.unlimited()).orElseThrow());
  }

  @Test
  void eliminationFindsTheBoundsOfAWideVariable() {
    Term between = terms.exists(List.of(x), terms.and(terms.ult(s, x), terms.ult(x, t)));
    Budget fewInstances = Budget.builder().maxConflicts(2000).build();
    Term result = new Solver().eliminateQuantifiers(between, fewInstances).orElseThrow();
    Term expected =
        terms.and(terms.ult(s, t), terms.distinct(terms.sub(t, s), terms.constant(1, 32)));
    assertEquals(
        Answer.UNSAT, solver(Instantiation.AUTO, terms.xor(result, expected)).check().answer());
  }

  @Test
  void depthNeedsNoStack() {
    Term sum = x;
    Term nest = terms.ule(t, s);
    for (int i = 0; i < 30_000; i++) {
      sum = terms.bvNot(terms.add(sum, terms.constant(i, 32)));
      Term p = terms.freshVariable("p", Sort.BOOL);
      nest =
          i % 2 == 0
              ? terms.forall(List.of(p), terms.or(p, nest))
              : terms.exists(List.of(p), terms.and(p, nest));
    }
    Term deep = terms.forall(List.of(x), terms.or(terms.ult(sum, s), terms.ult(x, t)));
    Solver solver = solver(Instantiation.AUTO, terms.and(nest, deep));
    assertEquals(Answer.SAT, solver.check().answer());
    assertTrue(nest.toString().startsWith("(exists"));
  }

  @Test
  void tooManyAlternationsGiveUnknown() {
    List<Term> variables = new ArrayList<>();
    Term sum = s;
    for (int i = 0; i < 1000; i++) {
      variables.add(terms.variable("v" + i, 32));
      sum = terms.mul(terms.add(sum, variables.get(i)), variables.get(i));
    }
    Term formula = terms.ult(sum, t);
    for (int i = 0; i < variables.size(); i++) {
      formula = terms.not(terms.forall(List.of(variables.get(i)), formula));
    }
    assertEquals(
        Optional.of(UnknownReason.INCOMPLETE),
        solver(Instantiation.AUTO, formula).check().reason());
  }

  private static Solver solver(Instantiation instantiation, Term formula) {
    Solver solver = new Solver(SolverOptions.builder().instantiation(instantiation).build());
    solver.add(formula);
    return solver;
  }

  private static List<String> run(Instantiation instantiation, String commands) {
    String script =
        "(declare-const s (_ BitVec 32)) (declare-const t (_ BitVec 32))"
            + commands
            + "(check-sat)";
    List<String> replies = new ArrayList<>();
    SmtLib.run(
        new ByteArrayInputStream(script.getBytes(UTF_8)),
        SolverOptions.builder().instantiation(instantiation).build(),
        Budget.builder().maxConflicts(5000).build(),
        replies::add);
    return replies;
  }
}
