package org.tritwise.core.internal.smtlib;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** A standard operator, and the table of all operators that need no definition. */
final class BuiltIn implements Operator {
  private static final Map<String, Operator> BY_NAME = table();

  private final Op op;

  private BuiltIn(Op op) {
    this.op = op;
  }

  private static Map<String, Operator> table() {
    Map<String, Operator> table = new HashMap<>(256);
    for (Op op : Op.values()) {
      if (op != Op.VARIABLE && op != Op.CONSTANT && !op.isQuantifier()) {
        table.put(op.symbol(), new BuiltIn(op));
      }
    }
    table.put("implies", new BuiltIn(Op.IMPLIES));
    // Z3 prints these for a division whose divisor it knows not to be zero.
    for (Op op : new Op[] {Op.UDIV, Op.UREM, Op.SDIV, Op.SREM, Op.SMOD}) {
      table.put(op.symbol().concat("_i"), new BuiltIn(op));
    }
    for (Extension extension : Extension.values()) {
      table.put(extension.toString(), extension);
    }
    return table;
  }

  static @Nullable Operator named(String name) {
    return BY_NAME.get(name);
  }

  /** Whether a script is free to give this operator's name a meaning of its own. */
  static boolean isExtension(Symbol name) {
    return name.builtIn instanceof BuiltIn known
        ? !known.op.symbol().equals(name.name)
        : name.builtIn != null;
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  @Override
  public boolean isIndexed() {
    return op.indexCount() > 0;
  }

  /** Like other solvers, lets an associative operator take fewer than two operands. */
  @Override
  public Term apply(Terms terms, int[] indices, Term[] operands) {
    if (operands.length < 2 && (op == Op.AND || op == Op.OR)) {
      return op == Op.AND ? terms.and(operands) : terms.or(operands);
    }
    if (operands.length == 1 && op == Op.CONCAT && operands[0].sort().isBitVector()) {
      return operands[0];
    }
    return terms.apply(op, indices, operands);
  }
}
