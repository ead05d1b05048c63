package org.tritwise.portfolio.internal.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResetTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (let ((x true)) x))",
        "(assert (exists ((x Bool)) x))",
        "(define-fun f ((x Bool)) Bool x)(assert (f true))"
      })
  void aNameCanBeBoundAgainAfterAReset(String commands) {
    String script = (commands + "(check-sat)(reset)").repeat(2);
    assertEquals(List.of("sat", "sat"), Relayed.run(script, null));
  }
}
