package org.tritwise.core.internal.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;

/** A vertex of a simplified formula, of fixed structure. Equal ones in a table are one object. */
public final class Node implements Comparable<Node> {
  private final int id;
  private final Kind kind;
  private final int width;
  private final int low;
  private final int leadingZeros;
  private final @Nullable Node first;
  private final @Nullable Node second;
  private final @Nullable Node third;
  private final @Nullable BitVector value;

  // Two memos lie here, because a table of them would cost each use a cache miss.
  private @Nullable Node rewritten;

  /** The oldest of the nodes whose newest operand this is. */
  @Nullable Node firstParent;

  Node(
      int id,
      Kind kind,
      int width,
      int low,
      @Nullable Node first,
      @Nullable Node second,
      @Nullable Node third,
      @Nullable BitVector value) {
    this.id = id;
    this.kind = kind;
    this.width = width;
    this.low = low;
    this.first = first;
    this.second = second;
    this.third = third;
    this.value = value;
    this.leadingZeros = Math.min(width, Math.max(0, countLeadingZeros()));
  }

  /** Dense within a table, and greater than the id of every operand. */
  public int id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean isConstant() {
    return value != null;
  }

  public int width() {
    return width;
  }

  /** How many high bits are zero under every assignment, as far as the structure shows. */
  public int leadingZeros() {
    return leadingZeros;
  }

  /** The lowest bit that an extract takes. */
  public int low() {
    return low;
  }

  /** The highest bit that an extract takes. */
  public int high() {
    return low + width - 1;
  }

  public int arity() {
    return first == null ? 0 : second == null ? 1 : third == null ? 2 : 3;
  }

  public Node operand(int position) {
    return Objects.requireNonNull(position == 0 ? first : position == 1 ? second : third);
  }

  /** A constant's value. */
  public BitVector value() {
    return Objects.requireNonNull(value);
  }

  /** What the table's rewriter made of this node, once it has seen it. */
  public @Nullable Node rewritten() {
    return rewritten;
  }

  public void setRewritten(Node result) {
    rewritten = result;
  }

  @Override
  public int compareTo(Node other) {
    return Integer.compare(id, other.id);
  }

  /** The id, so that tables of nodes behave alike in every run. */
  @Override
  public int hashCode() {
    return id;
  }

  /** Shows the whole tree below; meant for the small nodes of failing tests. */
  @Override
  public String toString() {
    if (first == null) {
      return value != null ? value.toString() : "v" + id + ":" + width;
    }
    StringBuilder text = new StringBuilder("(").append(kind);
    if (kind == Kind.EXTRACT || kind == Kind.SIGN_EXTEND) {
      text.append('[').append(high()).append(':').append(low).append(']');
    }
    for (int i = 0; i < arity(); i++) {
      text.append(' ').append(operand(i));
    }
    return text.append(')').toString();
  }

  private int countLeadingZeros() {
    int a = first == null ? 0 : first.leadingZeros;
    int b = second == null ? 0 : second.leadingZeros;
    return switch (kind) {
      case CONSTANT -> width - value().bitLength();
      case AND -> Math.max(a, b);
      case XOR -> Math.min(a, b);
      case ADD -> Math.min(a, b) - 1;
      case MUL -> a + b - width;
      case UDIV -> isNonZeroConstant(operand(1)) ? a + width - b - 1 : 0;
      case UREM -> isNonZeroConstant(operand(1)) ? Math.max(a, b) : a;
      case LSHR, ASHR -> a;
      case CONCAT -> a == operand(0).width ? a + b : a;
      case EXTRACT -> a - (operand(0).width - 1 - high());
      case ITE -> Math.min(b, operand(2).leadingZeros);
      case NOT -> isDisjunction() ? Math.min(disjunct(0), disjunct(1)) : 0;
      case VARIABLE, SHL, EQ, ULT, SLT, SIGN_EXTEND -> 0;
    };
  }

  private boolean isDisjunction() {
    return operand(0).is(Kind.AND);
  }

  /** The leading zeros of x in ~(~x & ~y). */
  private int disjunct(int position) {
    Node negated = operand(0).operand(position);
    if (negated.isConstant()) {
      return width - negated.value().not().bitLength();
    }
    return negated.is(Kind.NOT) ? negated.operand(0).leadingZeros : 0;
  }

  private static boolean isNonZeroConstant(Node node) {
    return node.isConstant() && node.leadingZeros < node.width;
  }

  int structureHash() {
    int hash = value != null ? value.hashCode() : kind.name().hashCode() + 31 * width + 961 * low;
    for (int i = 0, n = arity(); i < n; i++) {
      hash = hash * 0x9e37_79b1 + operand(i).id;
    }
    return hash;
  }

  boolean hasStructureOf(Node other) {
    return kind == other.kind
        && first == other.first
        && second == other.second
        && third == other.third
        && width == other.width
        && low == other.low
        && Objects.equals(value, other.value);
  }
}
