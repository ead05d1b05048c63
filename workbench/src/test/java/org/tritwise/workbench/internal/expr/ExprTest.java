package org.tritwise.workbench.internal.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;

class ExprTest {
  @Test
  void aSpentBudgetEndsEveryWalkOfADeepExpression() {
    Exprs exprs = new Exprs();
    Expr x = exprs.variable("x", SymbolicWidth.K);
    Expr chain = x;
    for (int i = 0; i < 50_000; i++) {
      chain = exprs.apply(Op.ADD, chain, x);
    }
    Expr deep = chain;
    Meter meter = new Meter(Budget.unlimited());
    assertEquals(50_001, deep.subterms(meter).size());

    meter.budget().cancel();
    assertThrows(BudgetSpent.class, () -> deep.freeVariables(meter));
    assertThrows(BudgetSpent.class, () -> new Instance(8, meter).of(deep));
    assertThrows(BudgetSpent.class, () -> exprs.substitute(deep, Map.of(), meter));
  }
}
