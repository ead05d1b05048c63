package org.tritwise.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.Solver;

class SymbolicWidthsTest {
  private static final Width M = Width.parameter("m");
  private static final Width N = Width.parameter("n");

  /** Variables a and b of the width m, and c and d of the width n. */
  private record Parts(Terms terms, Term a, Term b, Term c, Term d) {
    static Parts of(int m, int n) {
      Terms t = new Terms();
      return new Parts(
          t, t.variable("a", m), t.variable("b", m), t.variable("c", n), t.variable("d", n));
    }

    Claim claim(Term formula) {
      return Claim.of(formula, Map.of(a, M, b, M, c, N, d, N));
    }
  }

  private final Parts parts = Parts.of(8, 5);
  private final Terms t = parts.terms;
  private final Term a = parts.a;
  private final Term b = parts.b;
  private final Term c = parts.c;
  private final Term d = parts.d;

  private Proof prove(Term formula) {
    return new Prover().prove(parts.claim(formula), Budget.unlimited());
  }

  @Test
  void provesFactsAboutConcatenation() {
    Term ac = t.concat(a, c);
    Term bd = t.concat(b, d);
    for (Term formula :
        List.of(
            t.eq(t.eq(ac, bd), t.and(t.eq(a, b), t.eq(c, d))),
            t.eq(t.bvNot(ac), t.concat(t.bvNot(a), t.bvNot(c))),
            t.eq(t.bvAnd(ac, bd), t.concat(t.bvAnd(a, b), t.bvAnd(c, d))),
            t.eq(t.ult(ac, bd), t.or(t.ult(a, b), t.and(t.eq(a, b), t.ult(c, d)))),
            t.eq(t.slt(ac, t.constant(0, 13)), t.slt(a, t.constant(0, 8))),
            t.eq(t.add(t.concat(a, t.constant(0, 5)), t.concat(t.constant(0, 8), c)), ac),
            t.eq(t.concat(ac, b), t.concat(a, t.concat(c, b))),
            t.eq(t.extract(ac, 0, 0), t.extract(c, 0, 0)),
            t.uge(t.add(t.zeroExtend(a, 1), t.zeroExtend(b, 1)), t.zeroExtend(a, 1)),
            t.eq(t.slt(t.signExtend(a, 2), t.signExtend(b, 2)), t.slt(a, b)))) {
      assertEquals(Proof.Status.PROVED, prove(formula).status(), formula::toString);
    }
  }

  @Test
  void refutesWithAValueForEachParameter() {
    Term allOnes = t.and(t.eq(a, t.constant(-1, 8)), t.eq(c, t.constant(-1, 5)));
    Proof proof = prove(t.implies(allOnes, t.eq(t.concat(a, t.bvNot(c)), t.concat(c, t.bvNot(a)))));
    assertEquals("refuted at widths m = 2, n = 1", proof.summary());
    assertEquals(3, proof.counterexample().get("a").longValue());
  }

  @Test
  void rejectsWhatIsIllSortedAtSomeWidth() {
    assertTrue(failure(t.eq(t.extract(a, 4, 0), c)).contains("extract reads bit 4"));
    assertTrue(failure(t.eq(t.zeroExtend(c, 3), a)).contains("n + 3 and m"));
    assertTrue(
        failure(t.and(t.eq(t.zeroExtend(c, 3), t.constant(0, 8)), t.eq(a, b)))
            .contains("could have any of the widths"));
    assertThrows(IllegalArgumentException.class, () -> Claim.of(t.eq(a, b), Map.of(t.bvNot(a), M)));
  }

  @Test
  void addsWidths() {
    Term whole = t.variable("whole", 14);
    Term formula =
        t.implies(t.eq(whole, t.zeroExtend(t.concat(a, c), 1)), t.sge(whole, t.constant(0, 14)));
    Claim claim = Claim.of(formula, Map.of(a, M, c, N, whole, N.plus(M).plus(1)));
    assertEquals(List.of("(_ bv0 14) is 0"), claim.readings());
    assertEquals(Proof.Status.PROVED, new Prover().prove(claim, Budget.unlimited()).status());
  }

  @Test
  void provesNoRandomClaimThatFailsAtSmallWidths() {
    int proved = 0;
    for (int seed = 0, done = 0; done < Integer.getInteger("tritwise.claims", 60) / 10; seed++) {
      if (!holds(seed, 1, 1) || !holds(seed, 2, 1)) {
        continue;
      }
      done++;
      Parts written = Parts.of(11, 14);
      Claim claim = written.claim(random(written, seed));
      if (new Prover().prove(claim, Budget.unlimited()).status() == Proof.Status.PROVED) {
        proved++;
        for (int widths = 0; widths < 25; widths++) {
          assertTrue(holds(seed, 1 + widths % 5, 1 + widths / 5), "seed " + seed);
        }
      }
    }
    assertTrue(proved > 0);
  }

  private static boolean holds(int seed, int m, int n) {
    Parts at = Parts.of(m, n);
    Solver solver = new Solver();
    solver.add(at.terms.not(random(at, seed)));
    return solver.check().answer() == Answer.UNSAT;
  }

  private static Term random(Parts at, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Term left =
        at.terms.concat(word(at.terms, at.a, at.b, random), word(at.terms, at.c, at.d, random));
    Term right = random.nextBoolean() ? at.terms.concat(at.a, at.c) : at.terms.concat(at.c, at.a);
    Term whole = word(at.terms, left, right, random);
    Term signed = at.terms.signExtend(whole, 1);
    List<Op> relations = List.of(Op.EQ, Op.DISTINCT, Op.ULE, Op.UGT, Op.SLE, Op.SGT);
    return at.terms.or(
        at.terms.apply(
            relations.get(random.nextInt(6)), whole, word(at.terms, right, left, random)),
        at.terms.apply(relations.get(random.nextInt(6)), signed, at.terms.zeroExtend(right, 1)));
  }

  private static Term word(Terms terms, Term first, Term second, SplittableRandom random) {
    List<Op> operators =
        List.of(Op.BV_AND, Op.BV_NOR, Op.ADD, Op.SUB, Op.MUL, Op.UDIV, Op.SHL, Op.ASHR);
    int width = first.sort().width();
    List<Term> operands =
        List.of(
            second,
            second,
            first,
            terms.constant(random.nextInt(-1, 6), width),
            terms.constant(width, width));
    return random.nextBoolean()
        ? first
        : terms.apply(
            operators.get(random.nextInt(operators.size())),
            first,
            operands.get(random.nextInt(operands.size())));
  }

  private String failure(Term formula) {
    return assertThrows(IllegalArgumentException.class, () -> parts.claim(formula)).getMessage();
  }
}
