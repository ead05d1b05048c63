package org.tritwise.portfolio.internal.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tritwise.portfolio.internal.script.Relayed.PATIENCE;
import static org.tritwise.portfolio.internal.script.Relayed.run;
import static org.tritwise.portfolio.internal.script.Relayed.z3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.portfolio.internal.fallback.Fallback;

class FallbackTest {
  private static final String X = "(declare-const x (_ BitVec 8))";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          (assert (bvult x x))(check-sat)(get-value (x)) ==> unsat error
          (push 1)(assert false)(check-sat)(pop 1)(assert (= x #x01))(check-sat)(get-value (x)) ==> unsat sat ((x #x01))
          (declare-const a (Array Bool (_ BitVec 8)))(assert (= x (select a true) #x07))(check-sat)(get-value (x (select a true))) ==> sat ((x #x07) ((select a true) #x07))
          (declare-sort U 0)(declare-fun f (U) Int)(declare-const u U)(assert (< (f u) (f u)))(check-sat) ==> unsat
          (declare-datatypes ((C 0)) (((red) (blue))))(declare-const c C)(assert (distinct c red))(check-sat)(get-value (c)) ==> sat ((c blue))
          (declare-const |é| Real)(assert (= (* 2 |é|) 3.0))(check-sat)(define-const y (_ BitVec 4) #x3)(check-sat)(get-value (y)) ==> sat sat ((y #x3))
          (assert (= x #x09))(check-sat)(get-value ((bv2nat x)))(get-value (x))(check-sat-assuming ((= (bv2nat x) 8))) ==> sat (((bv2nat x) 9)) ((x #x09)) unsat
          (assert (bvugt x #xfe))(check-sat)(define-fun n () Int (bv2nat x))(get-value (n))(eval x) ==> sat ((n 255)) #xff
          (set-option :print-success true)(push 1)(declare-const n Int)(assert (< n n))(check-sat)(pop 1)(check-sat) ==> success success success success unsat success sat
          (set-option :produce-unsat-cores true)(assert (! (= x #x01) :named a))(assert (! (= x #x02) :named b))(check-sat)(get-unsat-core) ==> unsat (a b)
          (declare-const p Bool)(assert (not p))(check-sat-assuming (p))(check-sat)(get-unsat-core) ==> unsat sat error
          (assert false)(check-sat)(reset)(declare-const x Int)(assert (> x 0))(check-sat) ==> unsat sat
          (set-option :global-declarations true)(declare-const n Int)(reset)(push 1)(define-fun k () Int 1)(pop 1)(define-fun k () Int 2)(assert (= k 2))(check-sat) ==> sat
          (set-option :rewriter.hi_div0 false)(declare-const n Int)(reset)(assert (distinct (bvudiv #x01 #x00) #xff))(check-sat) ==> unsat
          (assert false)(check-sat)(reset-assertions)(declare-const x Int)(assert (> x 0))(check-sat) ==> unsat sat
          (set-option :global-declarations true)(push 1)(declare-const p Bool)(assert p)(pop 1)(declare-const n Int)(assert (not p))(check-sat) ==> sat
          (push 3)(assert false)(check-sat)(pop 1)(declare-const n Int)(check-sat)(pop 2)(assert false)(check-sat) ==> unsat sat unsat
          (declare-const n Int)(push 1)(assert zebra)(check-sat)(pop 1)(check-sat) ==> error unknown sat
          (assert (bvult (bvrol x #x08) x))(check-sat) ==> unsat
          (assert (forall ((y (_ BitVec 8))) (bvule y x)))(check-sat)(get-value (x)) ==> sat ((x #xff))
          (declare-const n Int)(push 1)(assert (bvult (bvrol x #x08) x))(check-sat)(pop 1)(check-sat) ==> error sat
          (set-info :status unsat)(set-option :smt.relevancy 0)(declare-const n Int)(check-sat)(get-info :name) ==> sat (:name "Tritwise")
          (declare-const n Int)(assert (< n 0)(check-sat) ==> error
          """)
  void repliesWithZ3(String script, String replies) {
    List<String> brief =
        run(X + script, z3()).stream().map(r -> r.startsWith("(error") ? "error" : r).toList();
    assertEquals(replies, String.join(" ", brief));
  }

  @Test
  void anErrorOfBothSidesHasOurPositionAndTheFallbacksCause() {
    String error = run("(declare-const n Int)\n(assert zebra)", z3()).get(0);
    assertTrue(error.matches("\\(error \"s:2:2: the fallback says: .*constant zebra\"\\)"), error);
  }

  @Test
  void aModelSparesStartingTheFallback() {
    String script =
        X + "(set-option :z 1)(assert (= (bvmul x #x03) #x15))(check-sat)(get-value (x))";
    Fallback absent = new Fallback(List.of("no-such-solver"), PATIENCE, true);
    assertEquals(List.of("sat", "((x #x07))"), run(script, absent));
  }

  @Test
  void sendsOnlyWhatIsInScopeAndOnlyOnce(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("log");
    String script =
        """
        (set-logic QF_BV)(declare-const p Bool) ; a comment
        (push 1)(assert p)(check-sat)(pop 1)
        (push 1)(assert (and p (not p)))(check-sat)(pop 1)
        (assert false)(check-sat)
        """;
    String recorder =
        """
        while read -r line; do
          case $line in '(echo'*) echo "${line#(echo }" | tr -d ')'; continue ;; esac
          echo "$line" >>%s
          if [ "$line" = '(check-sat)' ]; then echo unsat; elif [ "$line" ]; then echo success; fi
        done
        """
            .formatted(CommandWords.quote(log.toString()));
    assertEquals(List.of("sat", "unsat", "unsat"), run(script, Relayed.shell(recorder, PATIENCE)));
    assertEquals(
        "(set-logic QF_BV)(declare-const p Bool)(push 1)(assert (and p (not p)))(check-sat)"
            + "(pop 1)(assert false)(check-sat)",
        Files.readString(log).replace("\n", ""));
  }
}
