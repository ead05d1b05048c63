package org.tritwise.portfolio.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tritwise.portfolio.smtlib.Scripts.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.Budget;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.SolverOptions;

class FaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          ``                                    ==> 1:1: the input holds no commands
          p cnf 2 1                             ==> 1:1: this looks like DIMACS, but only SMT-LIB 2 is supported
          (benchmark b :logic QF_BV)            ==> 1:2: this looks like SMT-LIB 1, but only SMT-LIB 2 is supported
          (assert #b1)                          ==> 1:9: expected a term of sort Bool, but found (_ BitVec 1)
          (assert true                          ==> 1:13: expected a closing parenthesis, but found the end of the input
          (set-info :source |cut                ==> 1:19: the input ends before the closing |
          (declare-const a (Array Bool Bool))   ==> 1:19: arrays are not supported
          (declare-const n Int)                 ==> 1:18: the sort Int is not supported: use Bool or (_ BitVec n)
          (declare-fun f (Bool) Bool)           ==> 1:17: declared functions with arguments are not supported
          (declare-const true Bool)             ==> 1:16: true is already declared
          (define-sort S (A) A)(declare-const a S) ==> 1:39: the sort S has arity 1, not 0
          (define-fun f ((a Bool)) Bool a)(assert (f #b1)) ==> 1:41: f needs Bool as operand 1, but has (_ BitVec 1)
          (push 1)(declare-const p Bool)(pop 1)(assert p) ==> 1:46: unknown symbol p
          (declare-const count Bool)(assert cuont) ==> 1:35: unknown symbol cuont; did you mean count?
          (push 1)(pop 2)                       ==> 1:10: cannot pop 2 of 1 levels
          (get-model)                           ==> 1:2: there is no model: the current assertions have not been checked
          (get-unsat-core)                      ==> 1:2: there is no core: the current assertions have not been checked
          (get-proof)                           ==> 1:2: get-proof is not supported
          (assert |:-(|)                        ==> 1:9: unknown symbol |:-[|
          (set-option :print-success "yes")     ==> 1:28: expected true or false, but found '""yes""'
          (asert true)                          ==> 1:2: expected a command, but found 'asert'
          """)
  void oneErrorWithPositionAndCause(String script, String message) {
    assertEquals("(error \"<script>:" + message + "\")", run(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          (assert (f "(" |)| (g)))(check-sat)(get-info :reason-unknown) ==> error unknown (:reason-unknown incomplete)
          (assert zebra)(assert false)(check-sat) ==> error unsat
          (push 1)(assert zebra)(push 1)(pop 1)(check-sat)(pop 1)(check-sat) ==> error unknown sat
          (assert false true)(check-sat)(reset-assertions)(check-sat) ==> error unknown sat
          (define-fun-rec implies ((a Bool) (b Bool)) Bool a)(assert (implies true false))(check-sat) ==> error error unknown
          (define-fun-rec f () Bool (not f))(check-sat) ==> error unknown
          (push 1)(assert false)(pop one)(check-sat)(reset)(check-sat) ==> error unknown sat
          (push 1)(assert false)(popp 1)(check-sat) ==> error unknown
          (pop 1)(assert false)(check-sat) ==> error unsat
          (assert true) false) (check-sat) ==> error unknown
          (declare-sort-parameter T)(get-modl)(check-sat) ==> error error sat
          (check-sat)(get-unsat-core)(get-unsat-assumptions) ==> sat error error
          (declare-const a (Array Bool Bool))(get-proof)(check-sat) ==> error error sat
          (define-const c Bool false)(define-const c Bool true)(assert c)(check-sat) ==> error error unknown
          (assert (! true :named c))(assert (! true :named c))(assert (not c))(check-sat) ==> error error unknown
          (declare-const p Bool)(declare-const p Bool)(assert p)(check-sat) ==> error sat
          (declare-fun bvrol (Bool) Bool)(assert (= (bvrol #b1 #b1) #b0))(check-sat) ==> error error unknown
          (declare-const p Bool)(check-sat-assuming ((let ((p false)) zebra)))(assert p)(check-sat) ==> error sat
          (assert false)(check-sat)(get-value (true))(echo "on") ==> unsat error "on"
          (check-sat)(assert true)(get-value (true)) ==> sat error
          """)
  void noAnswerRestsOnARejectedCommand(String script, String replies) {
    assertEquals(replies, run(script).replaceAll("\\(error .*", "error").replace('\n', ' '));
  }

  @Test
  void anArchiveThatIsCutOffAnywhereGetsAnErrorWithAPosition() throws IOException {
    byte[] whole = Scripts.gzip("; a comment\n(declare-const p Bool)\n(assert p)\n");
    for (int length = 2; length < whole.length; length++) {
      String reply = run(new ByteArrayInputStream(whole, 0, length), Budget.unlimited());
      assertTrue(
          reply.matches(".*>:[1-3]:[1-9]\\d*: cannot read the input: it ends too soon.*"), reply);
    }
  }

  @Test
  void aSpentBudgetAnswersEveryCheckWithUnknown() {
    String script = "(assert false)(check-sat)(push 1)(check-sat-assuming (true))(pop 1)(exit)";
    assertEquals("unknown\nunknown", run(Scripts.stream(script), Budget.ofTimeout(Duration.ZERO)));
  }

  @Test
  void cancellingEndsTheScript() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    assertEquals("unknown", run(Scripts.stream("(check-sat)(check-sat)"), budget));
  }

  @Test
  void cancellingEndsTheSkippingOfAComment() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    assertEquals(
        "unknown", run(Scripts.stream(";".repeat(1 << 20) + "\n(echo \"reached\")"), budget));
  }

  @Test
  void cancellingEndsTheEvaluationOfAValue() {
    String script =
        "(declare-const x (_ BitVec 1000000)) (check-sat) (get-value ((bvmul (bvnot x) (bvnot x))))";
    Budget budget = Budget.unlimited();
    List<String> replies = new ArrayList<>();
    SmtLib.run(
        Scripts.stream(script),
        SolverOptions.builder().build(),
        budget,
        reply -> {
          replies.add(reply);
          budget.cancel();
        });
    assertEquals(List.of("sat", "unknown"), replies);
  }

  @Test
  void anInterruptEndsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(
          InterruptedIOException.class,
          () -> SmtLib.read(Scripts.stream("(assert true)"), new Terms()));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aCutOffArchiveIsAnError() {
    InputStream cut =
        new ByteArrayInputStream(new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 0});
    assertEquals(
        "(error \"<script>:1:1: cannot read the input: it ends too soon\")",
        run(cut, Budget.unlimited()));
  }

  @Test
  void repliesBeforeReadingOn() {
    String script = "(check-sat) (assert zebra) (echo \"a\") (exit) (check-sat)";
    ByteArrayInputStream pipe =
        new ByteArrayInputStream(script.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1));
          }
        };
    List<String> consumed = new ArrayList<>();
    SmtLib.run(
        pipe,
        SolverOptions.builder().build(),
        Budget.unlimited(),
        reply -> consumed.add(script.substring(0, script.length() - pipe.available())));
    assertEquals(
        List.of(
            "(check-sat)", "(check-sat) (assert zebra)", "(check-sat) (assert zebra) (echo \"a\")"),
        consumed);
  }

  @Test
  void damagedScriptsGetRepliesAndNoException() {
    String sound =
        """
        (set-option :print-success true)(define-sort B (T) T)(declare-fun |a b| () (B (_ BitVec 4)))
        (define-fun f ((v (_ BitVec 4))) Bool (let ((w ((_ extract 2 1) v))) (= w #b01)))
        (push 1)(assert (! (f (bvadd |a b| (_ bv3 4) #x1)) :named n))(check-sat-assuming (n))
        (get-value ((as n Bool)))(echo "x""y")(pop 1)(get-info :name) ; end
        """;
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      StringBuilder script = new StringBuilder(sound);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(script.length());
        int from = random.nextInt(sound.length() - 6);
        script.replace(at, at + random.nextInt(4), sound.substring(from, from + random.nextInt(6)));
      }
      for (String reply : run(script.toString()).lines().toList()) {
        assertTrue(!reply.startsWith("(error") || reply.matches(".*<script>:\\d+:\\d+: .+"), reply);
      }
    }
  }
}
