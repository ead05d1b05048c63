package org.tritwise.z3;

import static com.microsoft.z3.Status.SATISFIABLE;
import static com.microsoft.z3.Status.UNSATISFIABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("unchecked") // Z3's methods take generic varargs
class Z3PreSolverTest {
  private final Context z3 = new Context();
  private final Solver host = z3.mkSolver();
  private final Z3PreSolver solver = new Z3PreSolver(z3, host);
  private final BitVecExpr x = z3.mkBVConst("x", 3);
  private final BitVecExpr y = z3.mkBVConst("y", 3);

  @AfterEach
  void close() {
    z3.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(bvadd x y x)",
        "(bvsub x y)",
        "(bvmul x y)",
        "(bvneg x)",
        "(bvudiv x y)",
        "(bvurem x y)",
        "(bvsdiv x y)",
        "(bvsrem x y)",
        "(bvsmod x y)",
        "(bvand x y)",
        "(bvor x y)",
        "(bvxor x y)",
        "(bvnand x y)",
        "(bvnor x y)",
        "(bvxnor x y)",
        "(bvnot x)",
        "(bvshl x y)",
        "(bvlshr x y)",
        "(bvashr x y)",
        "(bvcomp x y)",
        "(concat x y x)",
        "((_ extract 2 1) x)",
        "((_ repeat 2) x)",
        "((_ zero_extend 70) x)",
        "((_ sign_extend 70) x)",
        "((_ rotate_left 4) x)",
        "((_ rotate_right 1) x)",
        "(ext_rotate_left x y)",
        "(ext_rotate_right x y)",
        "(bvredor x)",
        "(bvredand x)",
        "(bvult x y)",
        "(bvule x y)",
        "(bvugt x y)",
        "(bvuge x y)",
        "(bvslt x y)",
        "(bvsle x y)",
        "(bvsgt x y)",
        "(bvsge x y)",
        "(bvumul_noovfl x y)",
        "(bvsmul_noovfl x y)",
        "(bvsmul_noudfl x y)",
        "(ite (bvult x y) x #b101)",
        "(distinct x y #b001)",
        "(xor (= x y) (=> (bvult x y) false))",
        "(and true (or (= x #b000) (not (= x y))))"
      })
  void everyOperatorMeansWhatItDoesToZ3(String text) {
    String script =
        "(declare-const x (_ BitVec 3))(declare-const y (_ BitVec 3))(assert (= %s %<s))";
    Expr<?> term = parse(script.formatted(text)).getArgs()[0];
    for (int i = 0; i < 64; i++) {
      Expr<?>[] values = {z3.mkBV(i / 8, 3), z3.mkBV(i % 8, 3)};
      Expr<?> value = term.substitute(new Expr<?>[] {x, y}, values).simplify();
      Status status =
          solver.check(z3.mkEq(x, values[0]), z3.mkEq(y, values[1]), z3.mkEq(term, value));
      assertEquals(SATISFIABLE, status);
      assertTrue(solver.wasPreSolved(), text + " at " + List.of(values));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128})
  void numeralsKeepTheirHighestBit(int width) {
    BitVecExpr wide = z3.mkBVConst("wide", width);
    solver.add(z3.mkEq(wide, z3.mkBV(BigInteger.ONE.shiftLeft(width - 1).toString(), width)));
    assertEquals(SATISFIABLE, solver.check());
    assertTrue(solver.wasPreSolved());
  }

  @Test
  void looksLessOftenAfterManyMissesUntilItFindsAModel() {
    StringBuilder answeredBy = new StringBuilder();
    for (int misses : new int[] {8, 15}) {
      for (int i = 0; i < misses; i++) {
        assertEquals(UNSATISFIABLE, solver.check(z3.mkBVULT(x, x)));
      }
      for (int i = 0; i < 5; i++) {
        assertEquals(SATISFIABLE, solver.check(z3.mkBVULT(x, y)));
        answeredBy.append(solver.wasPreSolved() ? 'T' : 'Z');
      }
    }
    assertEquals("TTTTT" + "ZZTTT", answeredBy.toString());
  }

  @Test
  void givesValuesAsZ3Terms() {
    BitVecExpr wide = z3.mkBVConst("wide", 100);
    solver.add(z3.mkEq(z3.mkBVMul(wide, z3.mkBV(3, 100)), z3.mkBV(-3, 100)));
    assertEquals(SATISFIABLE, solver.check());
    assertTrue(solver.wasPreSolved());
    assertEquals(z3.mkBV(-1, 100), solver.getModel().getConstInterp(wide));
    assertEquals(z3.mkBV(1, 100), solver.getModel().eval(z3.mkBVNeg(wide), true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const n Int)(assert (> n 0))",
        "(declare-const a (Array Bool Bool))(assert (select a true))",
        "(declare-fun bvrol ((_ BitVec 2) (_ BitVec 2)) Bool)(assert (bvrol #b00 #b00))",
        "(assert (forall ((v (_ BitVec 3))) (bvuge v #b000)))",
        "(assert (= (bv2nat #b01) 1))"
      })
  void stepsAsideWhileAnotherTheoryIsInScope(String script) {
    solver.push();
    solver.add(parse(script));
    assertEquals(SATISFIABLE, solver.check());
    assertFalse(solver.wasPreSolved());
    assertTrue(solver.getModel().eval(parse(script), true).isTrue());
    solver.pop();
    assertEquals(SATISFIABLE, solver.check());
    assertTrue(solver.wasPreSolved());
  }

  @Test
  void trackedAssertionsHoldAndGiveCores() {
    BoolExpr name = z3.mkBoolConst("name");
    solver.assertAndTrack(z3.mkBVULT(x, y), name);
    assertEquals(SATISFIABLE, solver.check());
    assertTrue(solver.wasPreSolved());
    solver.add(z3.mkEq(x, y));
    assertEquals(UNSATISFIABLE, solver.check());
    assertEquals(List.of(name), List.of(host.getUnsatCore()));
  }

  @Test
  void noAssertionOfTheHostIsOverlooked() {
    host.add(z3.mkBVULT(x, x));
    assertEquals(UNSATISFIABLE, solver.check());
    assertThrows(IllegalArgumentException.class, () -> new Z3PreSolver(z3, host));
  }

  @Test
  void translatesATermDeeperThanTheStack() {
    BitVecExpr deep = x;
    for (int i = 0; i < 10_000; i++) {
      deep = z3.mkBVSub(y, deep);
    }
    assertEquals(SATISFIABLE, solver.check(z3.mkEq(deep, z3.mkBV(5, 3))));
    assertTrue(solver.wasPreSolved());
  }

  @Test
  void randomSequencesAgreeWithZ3Alone() {
    Random random = new Random(1);
    Solver oracle = z3.mkSimpleSolver();
    int preSolved = 0;
    int refuted = 0;
    for (int step = 0; step < 800; step++) {
      int dice = random.nextInt(100);
      if (dice < 30) {
        BoolExpr formula = formula(random);
        oracle.push();
        oracle.add(formula);
        solver.push();
        solver.add(formula);
      } else if (dice < 50) {
        int count = random.nextInt(oracle.getNumScopes() + 1);
        oracle.pop(count);
        solver.pop(count);
      } else if (dice < 51) {
        oracle.reset();
        solver.reset();
      } else {
        BoolExpr assumption = formula(random);
        Status status = solver.check(assumption);
        assertEquals(oracle.check(assumption), status);
        if (status == SATISFIABLE) {
          BoolExpr all = z3.mkAnd(z3.mkAnd(oracle.getAssertions()), assumption);
          assertTrue(solver.getModel().eval(all, true).isTrue());
        }
        preSolved += solver.wasPreSolved() ? 1 : 0;
        refuted += status == UNSATISFIABLE ? 1 : 0;
      }
    }
    assertTrue(preSolved > 100 && refuted > 25, preSolved + " and " + refuted);
  }

  private BoolExpr formula(Random random) {
    BitVecExpr left = z3.mkBVMul(x, z3.mkBV(random.nextInt(8), 3));
    BitVecExpr right = z3.mkBVXOR(y, z3.mkBV(random.nextInt(8), 3));
    return random.nextBoolean() ? z3.mkEq(left, right) : z3.mkBVSLT(left, right);
  }

  private BoolExpr parse(String script) {
    return z3.parseSMTLIB2String(script, null, null, null, null)[0];
  }
}
