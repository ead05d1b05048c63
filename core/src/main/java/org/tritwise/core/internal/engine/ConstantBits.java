package org.tritwise.core.internal.engine;

import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** For each node of a formula, the bits that have the same value under every assignment. */
public interface ConstantBits {
  /** Has a 1 where the node's bit is always 1. */
  BitVector lo(Node node);

  /** Has a 0 where the node's bit is always 0. */
  BitVector hi(Node node);

  /** {@link #lo} for a node of up to 64 bits. */
  default long narrowLo(Node node) {
    return lo(node).longValue();
  }

  /** {@link #hi} for a node of up to 64 bits. */
  default long narrowHi(Node node) {
    return hi(node).longValue();
  }

  /** A way to find constant bits. */
  interface Analysis {
    ConstantBits analyse(Formula formula, Meter meter);
  }
}
