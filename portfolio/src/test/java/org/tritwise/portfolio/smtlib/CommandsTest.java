package org.tritwise.portfolio.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tritwise.portfolio.smtlib.Scripts.run;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

class CommandsTest {
  private static final String X = "(declare-const x (_ BitVec 8))\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          (set-logic QF_AUFBV)(check-sat)(exit)(check-sat) ==> sat
          (push)(assert false)(check-sat)(pop)(check-sat) ==> unsat sat
          (push 3)(assert false)(pop 1)(check-sat)(assert false)(push 1)(pop 3)(check-sat) ==> sat sat
          (assert false)(push 2000000000)(pop 0)(pop 7)(check-sat)(get-info :assertion-stack-levels) ==> unsat (:assertion-stack-levels 1999999993)
          (push 1)(define-const c Bool false)(assert c)(check-sat)(pop 1)(define-const c Bool true)(assert c)(check-sat) ==> unsat sat
          (check-sat-assuming ((= x #x01) (= x #x02)))(check-sat-assuming ((= x #x02)))(get-value (x)) ==> unsat sat ((x #x02))
          (assert false)(reset-assertions)(declare-const x Bool)(assert x)(check-sat)(get-value (x)) ==> sat ((x true))
          (set-option :global-declarations true)(push 1)(declare-const p Bool)(pop 1)(reset-assertions)(assert p)(check-sat) ==> sat
          (set-option :print-success true)(assert false)(reset)(declare-const x Bool)(check-sat) ==> success success success sat
          (set-option :print-success true)(set-option :diagnostic-output-channel "stdout")(set-info :a (b c))(check-sat)(exit) ==> success success success sat success
          (push 1)(assert false)(set-option :random-seed 7)(get-option :random-seed)(check-sat)(pop 1)(check-sat) ==> 7 unsat sat
          (set-option :turbo (1 2))(get-option :turbo)(get-info :turbo)(check-sat) ==> unsupported unsupported unsupported sat
          (echo "a ""b"" (c")(get-info :name)(get-info :error-behavior) ==> "a ""b"" (c" (:name "Tritwise") (:error-behavior continued-execution)
          (assert (! (= x #x03) :named a))(assert (not (! (bvult x #x02) :named |b c|)))(check-sat)(get-assignment) ==> sat ((a true) (|b c| false))
          (assert (bvult |x| #x01))(push 1)(assert false)(pop 1)(get-assertions) ==> ((bvult x #x01))
          (assert (= x #x05))(check-sat)(declare-const y Bool)(define-fun z () (_ BitVec 8) (bvneg x))(get-value (z y)) ==> sat ((z #xfb) (y false))
          (define-sort Second (A B) B)(define-sort S (C) (Second Bool C))(define-const y (S (_ BitVec 3)) #b101)(check-sat)(get-value (y)) ==> sat ((y #b101))
          (define-fun f ((x (_ BitVec 8)) (y (_ BitVec 8))) (_ BitVec 8) (bvsub x y))(assert (= (f #x09 x) #x02))(check-sat)(get-value (x)) ==> sat ((x #x07))
          (define-fun g ((y Bool)) (_ BitVec 8) x)(assert (= x #x01))(check-sat)(get-value ((let ((x #x02)) (g true)))) ==> sat (((let ((x #x02)) (g true)) #x01))
          (define-fun bvredor ((y Bool)) Bool (not y))(assert (bvredor true))(check-sat) ==> unsat
          (assert (! (= x #x01) :named a))(assert (! (= x x) :named b))(assert (! (= x #x02) :named |c d|))(check-sat)(get-unsat-core) ==> unsat (a |c d|)
          (assert (or (! (= x #x01) :named a) true))(assert (! (= x #x01) :named b :weight 2))(assert (= x #x02))(check-sat)(get-unsat-core) ==> unsat (b)
          (assert (! (= x #x01) :named a))(check-sat-assuming ((bvult x #x09) (not (= |x| #x01))))(get-unsat-assumptions)(get-unsat-core) ==> unsat ((not (= |x| #x01))) (a)
          (push)(assert (! false :named a))(pop)(assert (! false :named b))(check-sat)(set-option :random-seed 3)(get-unsat-core)(get-unsat-assumptions) ==> unsat (b) ()
          (set-option :print-success true)(set-option :produce-models true)(set-option :random-seed 1)(set-option :produce-unsat-cores true)(set-option :produce-unsat-assumptions true)(set-logic ALL) ==> success success success success success success
          (assert (! (forall ((y (_ BitVec 8))) (bvule y x)) :named top))(check-sat)(get-assignment)(get-value (x (exists ((y (_ BitVec 8))) (bvugt y x)))) ==> sat ((top true)) ((x #xff) ((exists ((y (_ BitVec 8))) (bvugt y x)) false))
          """)
  void replies(String script, String replies) {
    assertEquals(replies, run(X + script).replace('\n', ' '));
  }

  @Test
  void aModelParsesBack() {
    String model =
        """
        (
          (define-fun x () (_ BitVec 8) #x2a)
          (define-fun |größe 1| () Bool true)
        )""";
    String script = X + "(declare-fun |größe 1| () Bool)(assert (and |größe 1| (= x #x2a)))";
    assertEquals("sat\n" + model, run(script + "(check-sat)(get-model)"));
    assertEquals(
        "sat\n((x #x2a))",
        run(model.substring(1, model.length() - 1) + "(check-sat)(get-value (x))"));
  }

  @Test
  void valuesEchoTheirTermsOnOneLine() {
    String query = "(get-value ( ( bvadd |x| ; one more\n\n (_ bv1 8 ) ) #xAB ))";
    assertEquals(
        "sat\n(((bvadd |x| (_ bv1 8)) #x08) (#xAB #xab))",
        run(X + "(assert (= x #x07))(check-sat)" + query));
  }

  @Test
  void definitionsThatDoubleStayShared() {
    StringBuilder script = new StringBuilder(X + "(define-fun f0 ((a Bool)) Bool (not a))");
    for (int i = 0; i < 200; i++) {
      script.append("(define-fun f%d ((a Bool)) Bool (or (f%d a) (f%<d a)))".formatted(i + 1, i));
    }
    script.append("(assert (f200 (distinct x #x09)))(check-sat)(get-value (x))");
    assertEquals("sat\n((x #x09))", run(script.toString()));
  }

  @Test
  void anEliminatedFormulaParsesBackAndIsEquivalent() {
    String formula = run(X + "(get-qe (exists ((y (_ BitVec 8))) (= (bvadd y y) x)))");
    assertTrue(!formula.contains("exists"), formula);
    String even = "(= ((_ extract 0 0) x) #b0)";
    assertEquals("unsat", run(X + "(assert (xor " + even + " " + formula + "))(check-sat)"));
  }

  @Test
  void reportsItsVersion() {
    assertTrue(run("(get-info :version)").matches("\\(:version \"\\d+\\.\\d+\\.\\d+\"\\)"));
  }

  @Test
  void readsTheFirstProblemIntoTerms() throws IOException {
    Terms terms = new Terms();
    Term x = terms.variable("x", 8);
    String script =
        X + "(push)(assert false)(pop)(assert (= x x))(check-sat-assuming ((bvult x x)))(assert";
    assertEquals(
        List.of(terms.eq(x, x), terms.ult(x, x)), SmtLib.read(Scripts.stream(script), terms));
    IllegalArgumentException error =
        assertThrows(
            IllegalArgumentException.class,
            () -> SmtLib.read(Scripts.stream("(assert zebra)"), terms));
    assertEquals("<script>:1:9: unknown symbol zebra", error.getMessage());
  }
}
