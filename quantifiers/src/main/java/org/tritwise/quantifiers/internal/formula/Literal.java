package org.tritwise.quantifiers.internal.formula;

import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.conditions.Relation;

/** A relation between two nodes. */
public record Literal(Node left, Relation relation, Node right) {
  /** What a comparison, or an exclusive or of two bits, says by having the given value. */
  public static Literal of(Node atom, boolean value) {
    Relation relation =
        switch (atom.kind()) {
          case EQ -> Relation.EQ;
          case XOR -> Relation.NE;
          case ULT -> Relation.ULT;
          case SLT -> Relation.SLT;
          default -> throw new AssertionError(atom.kind());
        };
    return new Literal(atom.operand(0), value ? relation : relation.negated(), atom.operand(1));
  }

  public Literal mirrored() {
    return new Literal(/* left= */ right, relation.mirrored(), /* right= */ left);
  }
}
