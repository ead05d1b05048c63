package org.tritwise.portfolio.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded sequence of commands, with what is in scope at each of its checks. */
final class RandomScript {
  static final String DECLARATIONS =
      "(declare-const a (_ BitVec 4))(declare-const b (_ BitVec 4))(declare-const c (_ BitVec 4))"
          + "(declare-const p Bool)(declare-const q Bool)";

  private static final List<String> COMPARISONS = List.of("=", "distinct", "bvult", "bvsle");
  private static final List<String> FUNCTIONS =
      List.of("bvadd", "bvmul", "bvand", "bvlshr", "bvurem");

  /** The name is empty for an assertion that has none. */
  record Assertion(String name, String formula) {}

  record Check(List<Assertion> assertions, List<String> assumptions) {}

  final StringBuilder text = new StringBuilder("(set-option :produce-unsat-cores true)");
  final List<Check> checks = new ArrayList<>();

  private final Random random;
  private final boolean integers;
  private final List<Assertion> inScope = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();

  /** Each check is followed by the queries. With integers, some assertions need a fallback. */
  RandomScript(long seed, boolean integers, String queries) {
    this.random = new Random(seed);
    this.integers = integers;
    text.append(DECLARATIONS);
    for (int i = 0; i < 60; i++) {
      int dice = random.nextInt(40);
      if (dice < 16) {
        add(random.nextBoolean() ? "n" + i : "");
      } else if (dice < 23) {
        push(random.nextInt(3));
      } else if (dice < 29) {
        pop(random.nextInt(levels.size() + 1));
      } else if (dice < 39) {
        check();
        text.append(queries);
      } else {
        text.append("(reset-assertions)").append(DECLARATIONS);
        inScope.clear();
        levels.clear();
      }
    }
  }

  private void add(String name) {
    String formula =
        integers && random.nextInt(8) == 0
            ? "(< (bv2nat " + term(1) + ") 6)"
            : "(or " + literal() + " (" + pick(COMPARISONS) + " " + term(2) + " " + term(1) + "))";
    inScope.add(new Assertion(name, formula));
    text.append("(assert ");
    text.append(name.isEmpty() ? formula : "(! " + formula + " :named " + name + ")").append(")\n");
  }

  private void push(int count) {
    text.append("(push ").append(count).append(')');
    for (int i = 0; i < count; i++) {
      levels.add(inScope.size());
    }
  }

  private void pop(int count) {
    text.append("(pop ").append(count).append(')');
    for (int i = 0; i < count; i++) {
      inScope.subList(levels.remove(levels.size() - 1), inScope.size()).clear();
    }
  }

  private void check() {
    List<String> assumptions = new ArrayList<>();
    for (String variable : List.of("p", "q")) {
      if (random.nextBoolean()) {
        assumptions.add(random.nextBoolean() ? variable : "(not " + variable + ")");
      }
    }
    checks.add(new Check(List.copyOf(inScope), assumptions));
    text.append(
        assumptions.isEmpty()
            ? "(check-sat)"
            : "(check-sat-assuming (" + String.join(" ", assumptions) + "))");
  }

  private String literal() {
    return pick(List.of("false", "false", "p", "(not p)", "q"));
  }

  private String term(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return pick(List.of("a", "b", "c", "#x" + Integer.toHexString(random.nextInt(16))));
    }
    return "(" + pick(FUNCTIONS) + " " + term(depth - 1) + " " + term(depth - 1) + ")";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
