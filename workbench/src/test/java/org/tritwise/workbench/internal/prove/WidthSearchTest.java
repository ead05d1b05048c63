package org.tritwise.workbench.internal.prove;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.SymbolicWidth;
import org.tritwise.workbench.internal.expr.Widths;

class WidthSearchTest {
  @Test
  void leavesAWidthOpenWhoseWordsNoSortHolds() {
    Terms terms = new Terms();
    Term x = terms.variable("x", 2);
    Term wide = terms.apply(Op.REPEAT, new int[] {2048}, x);
    Term claim = terms.eq(wide, wide);
    Conjecture conjecture =
        Conjecture.of(claim, Widths.declared(claim, Map.of(x, SymbolicWidth.K)), 0);
    WidthSearch search = new WidthSearch(conjecture, new Meter(Budget.unlimited()));
    assertTrue(search.holdsAt(1, 100));
    assertFalse(search.holdsAt(4096, 100));
    assertFalse(search.hasFound());
  }
}
