package org.tritwise.core.internal.node;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.util.HashIndex;

/** Creates and shares nodes exactly as asked: it neither simplifies nor checks widths. */
public final class NodeTable {
  private final HashIndex<Node> shared = new HashIndex<>();
  private final @Nullable LongConsumer work;
  private int size;

  /** A table whose passes no budget ends. */
  public NodeTable() {
    work = null;
  }

  /** Reports the work of all that is done with its nodes, so that a budget can end it. */
  public NodeTable(LongConsumer work) {
    this.work = work;
  }

  /** Reports a visit to one node. */
  public void tick() {
    if (work != null) {
      work.accept(2);
    }
  }

  /** One more than the greatest id so far. */
  public int size() {
    return size;
  }

  /** A new variable, unlike any other. */
  public Node variable(int width) {
    return new Node(size++, Kind.VARIABLE, width, 0, null, null, null, null);
  }

  public Node constant(BitVector value) {
    tick();
    return share(new Node(size, Kind.CONSTANT, value.width(), 0, null, null, null, value));
  }

  public Node not(Node a) {
    return operation(Kind.NOT, a.width(), 0, a, null, null);
  }

  public Node binary(Kind kind, Node a, Node b) {
    int width = kind == Kind.CONCAT ? a.width() + b.width() : a.width();
    boolean predicate = kind == Kind.EQ || kind == Kind.ULT || kind == Kind.SLT;
    return operation(kind, predicate ? 1 : width, 0, a, b, null);
  }

  public Node extract(Node a, int high, int low) {
    return operation(Kind.EXTRACT, high - low + 1, low, a, null, null);
  }

  public Node signExtend(Node a, int extraBits) {
    return operation(Kind.SIGN_EXTEND, a.width() + extraBits, 0, a, null, null);
  }

  public Node ite(Node condition, Node then, Node otherwise) {
    return operation(Kind.ITE, then.width(), 0, condition, then, otherwise);
  }

  /** The operation of {@code like} on the replacements of its operands. */
  public Node rebuild(Node like, NodeMap replacements) {
    tick();
    int arity = like.arity();
    boolean changed = false;
    for (int i = 0; i < arity; i++) {
      changed |= replacements.get(like.operand(i)) != like.operand(i);
    }
    if (!changed) {
      return like;
    }
    return operation(
        like.kind(),
        like.width(),
        like.low(),
        replacements.get(like.operand(0)),
        arity > 1 ? replacements.get(like.operand(1)) : null,
        arity > 2 ? replacements.get(like.operand(2)) : null);
  }

  /** Most nodes are the first on their newest operand, and need no look into the large table. */
  private Node operation(
      Kind kind, int width, int low, Node a, @Nullable Node b, @Nullable Node c) {
    tick();
    Node candidate = new Node(size, kind, width, low, a, b, c, null);
    Node newest = newer(newer(a, b), c);
    Node first = newest.firstParent;
    if (first == null) {
      newest.firstParent = candidate;
      size++;
      return candidate;
    }
    return first.hasStructureOf(candidate) ? first : share(candidate);
  }

  private static Node newer(Node a, @Nullable Node b) {
    return b != null && b.id() > a.id() ? b : a;
  }

  private Node share(Node candidate) {
    int hash = candidate.structureHash();
    for (Node known = shared.first(hash); known != null; known = shared.next()) {
      if (known.hasStructureOf(candidate)) {
        return known;
      }
    }
    shared.add(candidate, hash);
    size++;
    return candidate;
  }
}
