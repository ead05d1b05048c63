package org.tritwise.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.workbench.internal.study.Scripts;

class ProverTest {
  /** The claim over x, y and z of 32 bits, the Boolean p and the bit b. */
  private static Claim claim(String formula) throws IOException {
    String script =
        """
        (define-sort V () (_ BitVec 32)) (declare-const x V) (declare-const y V) (declare-const z V)
        (declare-const p Bool) (declare-const b (_ BitVec 1))
        (assert (not %s))
        """
            .formatted(formula.replaceAll("\\b(\\d+)'", "(_ bv$1 32)"));
    return Scripts.read(new ByteArrayInputStream(script.getBytes(UTF_8)), "test");
  }

  private static Proof prove(Claim claim) {
    return new Prover().prove(claim, Budget.unlimited());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= (bvadd (bvand x y) (bvor x y)) (bvadd x y))",
        "(= (bvadd x y) (bvadd (bvxor x y) (bvshl (bvand x y) 1')))",
        "(= (bvslt x y) (bvult (bvadd x #x80000000) (bvxor y #x80000000)))",
        "(bvsle x #x7fffffff)",
        "(= (bvmul (bvadd x y) (bvsub x y)) (bvsub (bvmul x x) (bvmul y y)))",
        "(= (bvmul (bvmul x 2654435769') 3') (bvadd (bvmul x 2654435769') (bvmul 2654435769' 2' x)))",
        "(=> (= (bvmul x 7') (bvmul y 7')) (= x y))",
        "(bvule (bvlshr x 3') x)",
        "(= x (bvadd (bvmul (bvudiv x 10') 10') (bvurem x 10')))",
        "(= x ((_ rotate_left 2) ((_ rotate_right 2) x)))",
        "(= (ite (= b #b1) x y) (ite (= (bvnot b) #b1) y x))",
        "(or p (not p))",
        "(exists ((w V)) (= (bvmul w 3') x))",
        "(= (exists ((x V)) (= (bvand x y) z)) (= (bvand z y) z))",
        "(forall ((u V)) (exists ((v V)) (forall ((w V)) (bvule (bvand u w) (bvxor v x)))))"
      })
  void provesWithAnAutomaton(String formula) throws IOException {
    assertEquals(
        "proved for every width from 1 on, by an automaton", prove(claim(formula)).summary());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= (bvshl (bvadd x y) z) (bvadd (bvshl x z) (bvshl y z)))",
        "(= (bvneg (bvashr x (bvsub 32' 1'))) (bvlshr x (bvsub 32' 1')))",
        "(=> (bvuge y 32') (= (bvshl x y) 0'))",
        "(= (bvsub x (bvurem x y)) (bvmul (bvudiv x y) y))",
        "(= (bvmul x y) (bvadd (bvmul (bvand x y) (bvor x y)) (bvmul (bvand x (bvnot y)) (bvand (bvnot x) y))))",
        "(=> (bvult y x) (exists ((w V)) (bvugt (bvlshr x w) y)))"
      })
  void provesWithLemmas(String formula) throws IOException {
    assertEquals(
        "proved for every width from 1 on, by an automaton with lemmas",
        prove(claim(formula)).summary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(distinct (bvadd x 2') x) | 1",
        "(= (bvshl x 4') (bvmul x 16')) | 1",
        "(= (bvmul x 1024') 0') | 11",
        "(or (distinct 2' 0') (= x 0')) | 1",
        "(= (bvmul (bvmul x 1048576') (bvmul 1048576' 1048576' 1048576')) 0') | 82",
        "(=> (bvult x 2') (= (bvmul x x) (bvlshr (bvshl x 3') 3'))) | 2",
        "(bvule x 4294967294') | 1",
        "(bvule x (bvadd 4294967294' 1')) | 33",
        "(bvult 32' 4294967295') | 1",
        "(=> (= 32' 20') (bvugt 20' 16') (distinct 16' 0') (= x y)) | 20",
        "(exists ((w V)) (= (bvadd w w) x)) | 1"
      })
  void refutes(String formula, int width) throws IOException {
    assertEquals("refuted at width " + width, prove(claim(formula)).summary());
  }

  @Test
  void raisesTheLeastWidth() throws IOException {
    Claim claim = claim("(= (bvshl x 20') (bvmul x 1048576'))");
    assertEquals("refuted at width 2", prove(claim.withMinWidth(2)).summary());
    assertEquals(Proof.Status.PROVED, prove(claim.withMinWidth(3)).status());
    assertEquals("refuted at width 200", prove(claim("(= x y)").withMinWidth(200)).summary());
    assertThrows(IllegalArgumentException.class, () -> claim.withMinWidth(0));
  }

  @Test
  void givesTheCounterexampleAndTheReadings() throws IOException {
    Proof proof = prove(claim("(or p (distinct x #x7fffffff) (= x 0') (bvult 32' x) (= x 9'))"));
    assertEquals(BitVector.of(0, 1), proof.counterexample().get("p"));
    assertEquals(
        """
        refuted at width 3
        (define-fun p () Bool false)
        (define-fun x () (_ BitVec 3) #b011)
        constants:
          (_ bv2147483647 32) is the signed maximum
          (_ bv0 32) is 0
          (_ bv32 32) is the width k
          (_ bv9 32) is 9 modulo 2^k""",
        proof.toString());
  }

  @Test
  void saysWhatItCheckedWhenItCannotDecide() throws IOException {
    // True, as a square is 0 or 1 modulo 4.
    Proof proof = prove(claim("(= (bvand (bvmul x x) 2') 0')"));
    assertEquals(Proof.Status.UNKNOWN, proof.status());
    assertEquals("unknown after checking widths 1 to 64", proof.summary());
    assertThrows(IllegalStateException.class, proof::counterexample);
  }

  @Test
  void claimsOnlyTheWidthsFromALargeLeastOne() throws IOException {
    Claim distributes = claim("(= (bvshl (bvadd x y) z) (bvadd (bvshl x z) (bvshl y z)))");
    assertEquals(
        "proved for every width from 4096 on, by an automaton with lemmas",
        prove(distributes.withMinWidth(4096)).summary());
    Claim fromTwentyOne = claim("(distinct 1048576' 0')");
    assertEquals("refuted at width 20", prove(fromTwentyOne.withMinWidth(20)).summary());
    assertEquals(Proof.Status.PROVED, prove(fromTwentyOne.withMinWidth(21)).status());
  }

  @Test
  void widensAComparisonInAClaimOfSingleBits() throws IOException {
    assertEquals(Proof.Status.PROVED, prove(claim("(= (bvcomp b (bvadd b #b0)) #b1)")).status());
    assertEquals("refuted at width 2", prove(claim("(= (bvcomp b #b1) b)")).summary());
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    Budget budget = Budget.unlimited();
    budget.cancel();
    Proof proof = new Prover().prove(claim("(= x x)"), budget);
    assertEquals(Proof.Status.UNKNOWN, proof.status());
    assertEquals(List.of(), proof.checkedWidths());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= ((_ extract 0 0) x) b)",
        "(= (concat x y) (concat y x))",
        "(= #x1 #x1 (ite (= x y) #x1 #x2))"
      })
  void rejectsMixedWidths(String formula) {
    String message = assertThrows(IOException.class, () -> claim(formula)).getMessage();
    assertTrue(message.startsWith("test: unsupported mix of widths"), message);
  }

  @Test
  void anInterruptEndsGeneralisationAndTranslation() {
    Terms terms = new Terms();
    Term formula = terms.eq(terms.variable("x", 8), terms.variable("y", 8));
    Claim claim = Claim.of(formula);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Claim.of(formula));
      assertThrows(CancellationException.class, () -> claim.toUfnia(Axiomatisation.QF));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void handlesDeepTerms() {
    Terms terms = new Terms();
    Term x = terms.variable("x", 8);
    Term deep = x;
    for (int i = 0; i < 10_000; i++) {
      deep = terms.neg(terms.bvNot(deep));
    }
    Term difference = terms.sub(deep, terms.substitute(deep, Map.of(x, terms.constant(0, 8))));
    assertEquals(Proof.Status.PROVED, prove(Claim.of(terms.eq(difference, x))).status());
  }
}
