package org.tritwise.bitblast.internal.aig;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tritwise.bitblast.internal.util.Pages;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

class GateTableTest {
  @Test
  void gatesOnSeveralPagesAreStoredOnce() {
    GateTable table = new GateTable(new Meter(Budget.unlimited()));
    int count = Pages.LENGTH * 3 / 5;
    for (int pass = 0; pass < 2; pass++) {
      for (int gate = 1; gate < count; gate++) {
        assertEquals(2 * gate, table.share(GateTable.ITE, gate - 1, gate / 2, gate / 3));
      }
    }
    assertEquals(count, table.size());
    for (int gate = 1; gate < count; gate++) {
      assertEquals(GateTable.ITE, table.kind(2 * gate));
      assertEquals(gate / 3, table.operand(2 * gate + 1, 2));
    }
  }
}
