package org.tritwise.core.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** The values of small nodes under every assignment, computed on plain ints. */
public final class TruthTables {
  public final List<Node> variables = new ArrayList<>();
  private final Map<Node, int[]> tables = new HashMap<>();
  private final int rows;

  public TruthTables(NodeTable table, int... widths) {
    int bits = 0;
    for (int width : widths) {
      bits += width;
    }
    rows = 1 << bits;
    for (int width : widths) {
      bits -= width;
      int[] values = new int[rows];
      for (int row = 0; row < rows; row++) {
        values[row] = row >> bits & ((1 << width) - 1);
      }
      Node variable = table.variable(width);
      variables.add(variable);
      tables.put(variable, values);
    }
  }

  public int[] of(Node node) {
    int[] values = tables.get(node);
    if (values == null) {
      values = new int[rows];
      int[] a = node.arity() > 0 ? of(node.operand(0)) : values;
      int[] b = node.arity() > 1 ? of(node.operand(1)) : values;
      int[] c = node.arity() > 2 ? of(node.operand(2)) : values;
      for (int row = 0; row < rows; row++) {
        values[row] = evaluate(node, a[row], b[row], c[row]) & ((1 << node.width()) - 1);
      }
      tables.put(node, values);
    }
    return values;
  }

  private static int evaluate(Node node, int a, int b, int c) {
    int padding = node.arity() == 0 ? 0 : 32 - node.operand(0).width();
    return switch (node.kind()) {
      case CONSTANT -> (int) node.value().longValue();
      case VARIABLE -> throw new AssertionError("unknown variable " + node);
      case NOT -> ~a;
      case AND -> a & b;
      case XOR -> a ^ b;
      case ADD -> a + b;
      case MUL -> a * b;
      case UDIV -> b == 0 ? -1 : a / b;
      case UREM -> b == 0 ? a : a % b;
      case SHL -> a << Math.min(b, 31);
      case LSHR -> a >> Math.min(b, 31);
      case ASHR -> a << padding >> padding >> Math.min(b, 31);
      case EQ -> a == b ? 1 : 0;
      case ULT -> a < b ? 1 : 0;
      case SLT -> a << padding < b << padding ? 1 : 0;
      case CONCAT -> a << node.operand(1).width() | b;
      case EXTRACT -> a >> node.low();
      case SIGN_EXTEND -> a << padding >> padding;
      case ITE -> a != 0 ? b : c;
    };
  }
}
