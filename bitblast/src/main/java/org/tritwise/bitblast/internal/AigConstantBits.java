package org.tritwise.bitblast.internal;

import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Arithmetic;
import org.tritwise.bitblast.internal.circuit.Blaster;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** Finds constant bits as Niemetz and Preiner do: a bit is constant if its circuit folds away. */
public final class AigConstantBits implements ConstantBits.Analysis {
  public AigConstantBits() {}

  @Override
  public ConstantBits analyse(Formula formula, Meter meter) {
    Aig aig = new Aig(meter);
    Blaster blaster = new Blaster(aig, new Arithmetic(aig), meter);
    blaster.add(formula);
    return of(blaster);
  }

  private static ConstantBits of(Blaster blaster) {
    return new ConstantBits() {
      @Override
      public BitVector lo(Node node) {
        return Circuits.value(blaster.word(node));
      }

      @Override
      public BitVector hi(Node node) {
        return Circuits.value(Circuits.not(blaster.word(node))).not();
      }
    };
  }
}
