package org.tritwise.ls.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.Planted;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Domains;

class StateTest {
  private final Meter meter = new Meter(Budget.unlimited());
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 32, 63, 64, 65, 128, 257})
  void updatesAndUndoingAgreeWithEvaluationFromScratch(int width) {
    for (int seed = 0; seed < 60; seed++) {
      // One formula is large enough to span several words of both bit sets.
      check(seed == 0 ? new Planted(seed, width, 6000, 3000) : new Planted(seed, width, 40, 12));
    }
  }

  private void check(Planted planted) {
    Circuit circuit = CircuitCompiler.compile(planted.formula, meter);
    State state =
        new State(new Readers(circuit, meter), new Domains(circuit, null, meter).lo, meter);
    int[] variables =
        IntStream.range(0, circuit.size())
            .filter(gate -> circuit.kind(gate) == Kind.VARIABLE)
            .toArray();
    BitVector[] values =
        Arrays.stream(variables)
            .mapToObj(gate -> BitVector.zero(circuit.width(gate)))
            .toArray(BitVector[]::new);
    for (int move = 0; move < 15 && variables.length > 0; move++) {
      int i = random.nextInt(variables.length);
      BitVector value = planted.value(values[i].width());
      if (!value.equals(values[i])) {
        state.assign(variables[i], value.toWords());
        if (random.nextInt(3) == 0) {
          state.undo();
        } else {
          values[i] = value;
        }
      }
      Assignment expected = new Assignment();
      for (int j = 0; j < variables.length; j++) {
        expected.set(circuit.nodes[variables[j]], values[j]);
      }
      assertAgrees(expected, planted, state);
    }
  }

  private static void assertAgrees(Assignment expected, Planted planted, State state) {
    Circuit circuit = state.circuit;
    for (int gate = 0; gate < circuit.size(); gate++) {
      assertEquals(expected.valueOf(circuit.nodes[gate]), state.values.get(2 * gate));
      assertEquals(expected.valueOf(circuit.nodes[gate]).not(), state.values.get(2 * gate + 1));
    }
    for (int i = 0; i < circuit.roots.length; i++) {
      assertEquals(
          expected.valueOf(planted.formula.roots().get(i)).isZero(),
          state.falseRoots.contains(circuit.roots[i]));
    }
    assertEquals(state.falseRoots.size(), state.falseRoots.totalWeight());
  }
}
