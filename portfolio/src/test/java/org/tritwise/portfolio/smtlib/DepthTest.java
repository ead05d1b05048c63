package org.tritwise.portfolio.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DepthTest {
  @Test
  void solvesATermAMillionDeepOnTheDefaultStack() {
    // Each two levels map v to x + (y and v). Where y is 0 that gives x, whatever lies below.
    int pairs = 500_000;
    String deep = "(bvadd x (bvand y ".repeat(pairs) + "x" + "))".repeat(pairs);
    String script =
        "(declare-const x (_ BitVec 2))(declare-const y (_ BitVec 2))(assert (= y #b00))"
            + ("(assert (= #b10 " + deep + "))")
            + "(check-sat)(get-value (x))";
    assertEquals("sat\n((x #b10))", Scripts.run(script));
  }
}
