package org.tritwise.ls.internal.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.ls.internal.Planted;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;
import org.tritwise.ternary.internal.propagation.WordLevelBits;

class RangeAnalysisTest {
  private static final int FORMULAS = Integer.getInteger("tritwise.formulas", 2500);

  private final Meter meter = new Meter(Budget.unlimited());
  private final NarrowCandidates x = new NarrowCandidates(new Choices(new SplittableRandom(0)));

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8, 32, 63, 64})
  void aModelStaysWithinEveryDomain(int width) {
    for (int seed = 0; seed < FORMULAS; seed++) {
      Planted planted = new Planted(seed, width, 3 + seed % 12, 14);
      Circuit circuit = CircuitCompiler.compile(planted.formula, meter);
      Domains domains = analyse(planted.formula, circuit);
      for (int literal = 0; literal < 2 * circuit.size(); literal++) {
        BitVector value = planted.model.valueOf(circuit.nodes[literal >> 1]);
        if (value.width() <= 64) {
          domains.load(x, literal);
          assertTrue(
              x.equalTo(value.longValue() ^ -(literal & 1)),
              "seed " + seed + ", literal " + literal);
        }
      }
    }
  }

  @Test
  void pushesABoundThroughADivision() {
    NodeTable table = new NodeTable();
    Node dividend = table.variable(32);
    Node quotient = table.binary(Kind.UDIV, dividend, table.constant(BitVector.of(10, 32)));
    Formula formula =
        new Formula(
            table, List.of(table.binary(Kind.EQ, quotient, table.constant(BitVector.of(77, 32)))));
    analyse(formula, CircuitCompiler.compile(formula, meter)).load(x, 0);
    assertEquals(List.of(770L, 779L), List.of(x.least(), x.greatest()));
  }

  private Domains analyse(Formula formula, Circuit circuit) {
    Domains domains = new Domains(circuit, new WordLevelBits(formula, meter), meter);
    assertTrue(new RangeAnalysis(circuit, domains, meter).tighten(), formula.roots()::toString);
    return domains;
  }
}
