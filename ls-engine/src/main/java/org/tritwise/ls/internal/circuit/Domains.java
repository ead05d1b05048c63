package org.tritwise.ls.internal.circuit;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.node.Node;

/** The constant bits of every literal of a circuit. They do not change during a search. */
public final class Domains {
  /** The lo of each literal. Its hi is the complement of the lo of the opposite literal. */
  public final Values lo;

  /** Whether all bits of a gate are constant. */
  public final boolean[] fixed;

  /** Without an analysis, only constants have constant bits. */
  public Domains(Circuit circuit, @Nullable ConstantBits bits) {
    lo = new Values(circuit);
    fixed = new boolean[circuit.size()];
    for (int gate = 0; gate < fixed.length; gate++) {
      Node node = circuit.nodes[gate];
      if (node.isConstant()) {
        set(gate, node.value(), node.value());
      } else if (bits != null) {
        set(gate, bits.lo(node), bits.hi(node));
      }
    }
  }

  private void set(int gate, BitVector least, BitVector greatest) {
    lo.set(2 * gate, least);
    lo.set(2 * gate + 1, greatest.not());
    fixed[gate] = least.equals(greatest);
  }
}
