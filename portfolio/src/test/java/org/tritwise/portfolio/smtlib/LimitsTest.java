package org.tritwise.portfolio.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.SolverOptions;

/** Scripts of extreme shape, on the default stack. Each is built so that the engine sees it. */
class LimitsTest {
  private static final int MANY = 100_000;
  private static final String BITS = "(declare-const x (_ BitVec 1))(declare-const y (_ BitVec 1))";
  private static final String BYTE = "(declare-const x (_ BitVec 8))";

  @ParameterizedTest
  @EnumSource
  void aTermAMillionDeep(Engine engine) {
    String deep = "(bvxor y (bvand z ".repeat(500_000) + "x" + "))".repeat(500_000);
    String script = BITS + "(declare-const z (_ BitVec 1))(assert (= #b1 " + deep + "))(check-sat)";
    assertEquals(List.of("sat"), run(script, engine));
  }

  @ParameterizedTest
  @EnumSource
  void aChainOfLets(Engine engine) {
    String lets = lines(MANY, i -> "(let ((x (%s x y)))".formatted(i % 2 == 0 ? "bvand" : "bvxor"));
    String script =
        BITS.replace(" 1)", " 2)") + "(assert " + lets + "(= x #b01)" + ")".repeat(MANY + 1);
    assertEquals(List.of("sat"), run(script + "(check-sat)", engine));
  }

  @ParameterizedTest
  @EnumSource
  void manyAssertions(Engine engine) {
    String script =
        lines(MANY + 2, i -> "(declare-const p" + i + " Bool)")
            + lines(MANY, i -> "(assert (or p" + i + " p" + (i + 1) + " p" + (i + 2) + "))");
    assertEquals(List.of("sat"), run(script + "(check-sat)", engine));
  }

  @Test
  void nestedLabelsAndALongSeed() {
    String labelled = "(! ".repeat(MANY) + "false" + lines(MANY, i -> " :named n" + i + ")");
    String seed = "(set-option :random-seed " + "9".repeat(1_000_000) + ")";
    assertEquals(
        List.of("unsat"), run(seed + "(assert " + labelled + ")(check-sat)", Engine.PORTFOLIO));
  }

  @Test
  void widthsPastTheLimitAreRefused() {
    for (String term :
        List.of(
            "(_ bv0 4194305)",
            "#x" + "0".repeat(1_048_577),
            "((_ repeat 2147483647) x)",
            "((_ zero_extend 2147483647) x)",
            "(concat (_ bv0 4194304) x)")) {
      List<String> replies = run(BYTE + "(assert (= x " + term + "))(check-sat)", Engine.PORTFOLIO);
      assertTrue(replies.get(0).contains("4194304"), replies.get(0));
      assertEquals("unknown", replies.get(1));
    }
  }

  @Test
  void definitionsThatDoubleAreShared() {
    String chain = chain(MANY, "(bvadd (f%1$d a) (f%1$d a))");
    String checks = "(check-sat-assuming ((= (f3 x) #x10) (= x #x01)))";
    String doubledAway = "(check-sat-assuming ((distinct (f" + MANY + " #x01) #x00)))";
    assertEquals(List.of("sat", "unsat"), run(chain + checks + doubledAway, Engine.PORTFOLIO));
  }

  @Test
  void definitionsThatCannotBeSharedCostNothingUntilUsed() {
    String chain = chain(80, "(f%1$d (f%1$d a))");
    String checks = "(assert (= (f4 x) #x10))(check-sat)(get-value (x))(assert (= (f80 x) x))";
    List<String> replies = run(chain + checks + "(check-sat)", Engine.PORTFOLIO);
    assertEquals(List.of("sat", "((x #x00))"), replies.subList(0, 2));
    assertTrue(replies.get(2).contains("f80 expands to more than"), replies.get(2));
    assertEquals("unknown", replies.get(3));
  }

  @Test
  void callsThatBranchAreRefusedToo() {
    String chain = chain(60, "(bvor (f%1$d ((_ rotate_left 1) a)) (f%1$d ((_ rotate_left 2) a)))");
    List<String> replies = run(chain + "(assert (= (f60 x) x))", Engine.PORTFOLIO);
    assertTrue(replies.get(0).contains("f60 expands to more than"), replies.get(0));
  }

  @Test
  void equalArgumentsAreOneCallHoweverTheyAreWritten() {
    String chain = chain(MANY, "(bvand (f%1$d (bvxor a (f0 x))) (f%1$d (bvxor a (bvadd x #x01))))");
    String claim = "(assert (distinct (f" + MANY + " #x07) #x08))(check-sat)";
    assertEquals(List.of("unsat"), run(chain + claim, Engine.PORTFOLIO));
  }

  @Test
  void aCallInsideAQuantifierKeepsItsArguments() {
    String script =
        BYTE
            + "(define-fun below ((a (_ BitVec 8)) (b (_ BitVec 8))) Bool (bvule a b))"
            + "(define-fun top ((a (_ BitVec 8))) Bool (forall ((b (_ BitVec 8))) (below b a)))"
            + "(define-fun fixed ((a Bool)) Bool (and a (top (bvnot x))))"
            + "(assert (fixed true))(check-sat)(get-value (x))";
    assertEquals(List.of("sat", "((x #x00))"), run(script, Engine.PORTFOLIO));
  }

  /** f0 adds one, and each further function has the body, in which %1$d is its predecessor. */
  private static String chain(int length, String body) {
    String head = "(define-fun f%2$d ((a (_ BitVec 8))) (_ BitVec 8) ";
    return BYTE
        + head.formatted(0, 0)
        + "(bvadd a #x01))"
        + lines(length, i -> (head + body + ")").formatted(i, i + 1));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static List<String> run(String script, Engine engine) {
    List<String> replies = new ArrayList<>();
    SolverOptions options = SolverOptions.builder().engine(engine).build();
    SmtLib.run(
        new ByteArrayInputStream(script.getBytes(UTF_8)),
        options,
        Budget.builder().maxUpdates(500_000_000).build(),
        replies::add);
    return replies;
  }
}
