package org.tritwise.workbench.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;

class TimeLimitTest {
  @Test
  void givesUpOnAScriptThatNeverArrives() throws IOException {
    Budget budget = Budget.unlimited();
    budget.cancel();
    try (PipedOutputStream silent = new PipedOutputStream();
        InputStream script = new PipedInputStream(silent)) {
      assertEquals(Optional.empty(), TimeLimit.within(budget, () -> Scripts.read(script, "pipe")));
    }
  }

  @Test
  void passesOnResultsAndFaults() throws IOException {
    Budget budget = Budget.unlimited();
    assertEquals(Optional.of(7), TimeLimit.within(budget, () -> 7));
    assertThrows(
        IOException.class,
        () -> TimeLimit.within(budget, () -> Scripts.read(InputStream.nullInputStream(), "empty")));
  }
}
