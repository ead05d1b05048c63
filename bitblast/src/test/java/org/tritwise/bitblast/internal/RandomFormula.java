package org.tritwise.bitblast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** A formula over two variables that is small enough for brute force. */
final class RandomFormula {
  private static final Kind[] OPERATORS = {
    Kind.AND, Kind.AND, Kind.AND, Kind.XOR, Kind.ADD, Kind.ADD, Kind.MUL, Kind.MUL, Kind.UDIV,
    Kind.UREM, Kind.SHL, Kind.LSHR, Kind.ASHR
  };
  private static final Kind[] PREDICATES = {Kind.EQ, Kind.ULT, Kind.SLT};

  final Formula formula;
  final List<Assignment> assignments = new ArrayList<>();
  private final NodeTable table = new NodeTable();
  private final List<Node> words = new ArrayList<>();
  private final Random random;

  RandomFormula(long seed) {
    random = new Random(seed * 0x9e37_79b9_7f4a_7c15L);
    int width = 1 + random.nextInt(4);
    Node x = table.variable(width);
    Node y = table.variable(width);
    Node constant = table.constant(BitVector.of(Operators.draw(random, width), width));
    words.addAll(List.of(x, y, constant, table.constant(BitVector.of(1, width))));
    for (int i = random.nextInt(14); i > 0; i--) {
      words.add(operation(width));
    }
    formula = new Formula(table, List.of(predicate(), predicate(), predicate()));
    for (int values = 0; values < 1 << (2 * width); values++) {
      Assignment assignment = new Assignment();
      assignment.set(x, BitVector.of(values >> width, width));
      assignment.set(y, BitVector.of(values % (1 << width), width));
      assignments.add(assignment);
    }
  }

  boolean holdsUnder(Assignment assignment) {
    return formula.roots().stream().allMatch(root -> assignment.valueOf(root).isOnes());
  }

  List<Assignment> models() {
    return assignments.stream().filter(this::holdsUnder).toList();
  }

  private Node operation(int width) {
    Kind kind = OPERATORS[random.nextInt(OPERATORS.length)];
    int low = random.nextInt(width + 1);
    return switch (random.nextInt(8)) {
      case 0 -> table.ite(predicate(), word(), word());
      case 1 -> table.extract(table.binary(Kind.CONCAT, word(), word()), low + width - 1, low);
      case 2 -> table.extract(table.signExtend(word(), width), low + width - 1, low);
      case 3 -> table.binary(kind, table.binary(kind, word(), word()), word());
      default -> table.binary(kind, word(), word());
    };
  }

  private Node predicate() {
    return maybeNot(table.binary(PREDICATES[random.nextInt(PREDICATES.length)], word(), word()));
  }

  private Node word() {
    return maybeNot(
        words.get(Math.max(random.nextInt(words.size()), random.nextInt(words.size()))));
  }

  private Node maybeNot(Node node) {
    return random.nextInt(3) == 0 ? table.not(node) : node;
  }
}
