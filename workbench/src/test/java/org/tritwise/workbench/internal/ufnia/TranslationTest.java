package org.tritwise.workbench.internal.ufnia;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.workbench.Axiomatisation;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.RandomClaims;
import org.tritwise.workbench.Width;

/** Z3 evaluates the scripts with the uninterpreted functions given their true meaning. */
class TranslationTest {
  private static final String MEANINGS =
      "(define-fun pow2 ((i Int)) Int "
          + IntStream.range(0, 8)
              .mapToObj(i -> "(ite (= i " + i + ") " + (1 << i) + " ")
              .collect(Collectors.joining())
          + "256)))))))))"
          + bitwise("intand", "and")
          + bitwise("intor", "or")
          + bitwise("intxor", "xor")
          + "(define-fun natural ((i Int)) Bool (>= i 0))\n";

  private final Context z3 = new Context();

  @AfterEach
  void close() {
    z3.close();
  }

  private static String bitwise(String name, String connective) {
    String bit = "(ite (%1$s (= (mod (div x %2$s) 2) 1) (= (mod (div y %2$s) 2) 1)) %2$s 0)";
    String sum =
        IntStream.of(1, 2, 4)
            .mapToObj(weight -> bit.formatted(connective, weight))
            .collect(Collectors.joining(" "));
    return "(define-fun " + name + " ((k Int) (x Int) (y Int)) Int (+ " + sum + "))";
  }

  @Test
  void everyAxiomIsTrueAtSmallWidths() {
    for (String axiom : Axioms.of(new AxiomSet("all", true, true), EnumSet.allOf(Op.class))) {
      int end = axiom.indexOf(")) ");
      boolean isQuantified = axiom.startsWith("(forall");
      List<String> names =
          isQuantified
              ? List.of(axiom.substring(10, end).replace(" Int", "").split("\\) \\(", -1))
              : List.of();
      String body = isQuantified ? axiom.substring(end + 3, axiom.length() - 1) : axiom;
      StringBuilder script =
          new StringBuilder(MEANINGS + Axioms.ABBREVIATIONS + "(define-fun axiom (");
      names.forEach(name -> script.append("(" + name + " Int)"));
      script.append(") Bool " + body + ")");
      for (int digits = 0; digits < Math.pow(5, names.size()); digits++) {
        String values = "";
        for (int i = 0, rest = digits; i < names.size(); i++, rest /= 5) {
          values += " " + List.of("(- 1)", "0", "1", "2", "3").get(rest % 5);
        }
        script.append(names.isEmpty() ? "(assert axiom)" : "(assert (axiom" + values + "))");
      }
      assertTrue(isTrue(script.toString()), axiom);
    }
  }

  @Test
  void keepsTheValueOfRandomClaims() {
    for (int seed = 0; seed < 150; seed++) {
      int width = 1 + seed % 3;
      BitVector x = BitVector.of(seed / 3, width);
      BitVector y = BitVector.of(seed / 7, width);
      String script =
          Claim.of(new RandomClaims(seed, RandomClaims.WRITTEN_WIDTH).claim())
              .toUfnia(Axiomatisation.QF);
      Map<String, Long> values = Map.of("k", (long) width, "x", x.longValue(), "y", y.longValue());
      assertEquals(
          new RandomClaims(seed, width).holdsFor(x, y),
          !isTrue(at(script, values)),
          "seed " + seed);
    }
  }

  @Test
  void keepsTheValueOfConcatenationsAndQuantifiers() {
    Terms t = new Terms();
    Term a = t.variable("a", 8);
    Term b = t.variable("b", 3);
    Term c = t.variable("c", 12);
    Term joined = t.eq(t.signExtend(t.concat(a, b), 1), c);
    Term formula =
        t.not(t.and(t.exists(List.of(b), joined), t.eq(t.extract(c, 2, 1), t.constant(2, 2))));
    Width m = Width.parameter("m");
    Width n = Width.parameter("n");
    String script =
        Claim.of(formula, Map.of(a, m, b, n, c, m.plus(n).plus(1))).toUfnia(Axiomatisation.QF);
    assertTrue(isTrue(at(script, Map.of("m", 2L, "n", 1L, "a", 2L, "c", 0b1101L))));
    assertFalse(isTrue(at(script, Map.of("m", 2L, "n", 1L, "a", 2L, "c", 0b0101L))));
  }

  @Test
  void provesOnlyInAModeWithEnoughAxioms() {
    Terms t = new Terms();
    Term x = t.variable("x", 8);
    Claim claim = Claim.of(t.ule(t.bvAnd(x, t.variable("pow2", 8)), x));
    assertEquals(Status.UNSATISFIABLE, check(claim.toUfnia(Axiomatisation.PARTIAL)));
    assertEquals(Status.SATISFIABLE, check(claim.toUfnia(Axiomatisation.QF)));
  }

  private static String at(String script, Map<String, Long> values) {
    String result = script.replace("(set-logic UFNIA)\n" + Axioms.FUNCTIONS, MEANINGS);
    for (Map.Entry<String, Long> entry : values.entrySet()) {
      result =
          result.replaceAll(
              "\\(declare-const (\\w+) Int\\) ; " + entry.getKey() + "\n",
              "(define-fun $1 () Int " + entry.getValue() + ")");
    }
    return result;
  }

  private boolean isTrue(String script) {
    return check(script) == Status.SATISFIABLE;
  }

  private Status check(String script) {
    BoolExpr[] assertions = z3.parseSMTLIB2String(script, null, null, null, null);
    Solver solver = z3.mkSimpleSolver();
    solver.add(assertions);
    return solver.check();
  }
}
