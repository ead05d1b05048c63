package org.tritwise.ternary.internal.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.ternary.Ternary;

class WordLevelBitsTest {
  private static final int[] WIDTHS = {1, 2, 3, 4, 5, 8, 64, 65, 200};

  private final Random random = new Random(5);
  private NodeTable table = new NodeTable();

  @ParameterizedTest
  @EnumSource(
      value = Kind.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CONSTANT", "VARIABLE"})
  void everyResultMatchesTheBitsFound(Kind kind) {
    for (int round = 0; round < 4000; round++) {
      table = new NodeTable();
      int width = WIDTHS[round % WIDTHS.length];
      Node a = restricted(domain(width));
      Node b = restricted(domain(width));
      Node node =
          switch (kind) {
            case NOT -> table.not(a);
            case EXTRACT -> table.extract(a, width - 1, width / 2);
            case SIGN_EXTEND -> table.signExtend(a, 3);
            case ITE -> table.ite(restricted(domain(1)), a, b);
            default -> table.binary(kind, a, b);
          };
      Ternary found = bitsOf(node);
      List<Node> nodes = new Formula(table, List.of(node)).nodes();
      for (int sample = 0; sample < 12; sample++) {
        Assignment assignment = new Assignment();
        nodes.stream()
            .filter(each -> each.is(Kind.VARIABLE))
            .forEach(each -> assignment.set(each, draw(each.width())));
        assertTrue(found.matches(assignment.valueOf(node)), () -> found + " for " + node);
      }
    }
  }

  @Test
  void findsTheBitsThatArithmeticKeeps() {
    assertEquals("0xxx01", bitsOf(Kind.ADD, "00xx00", "00xx01"));
    assertEquals("xxx100", bitsOf(Kind.MUL, "xxxx10", "xxxx10"));
    assertEquals("000xxx", bitsOf(Kind.UDIV, "xxxxxx", "001xxx"));
    assertEquals("000xxx", bitsOf(Kind.UREM, "xxxxxx", "0001xx"));
    assertEquals("0x0x00", bitsOf(Kind.SHL, "000100", "0000x0"));
    assertEquals("1", bitsOf(Kind.SLT, "1xxxxx", "0xxxxx"));
  }

  /** Zero-extended to 72 bits, these operators keep their low bits, and take the wide path. */
  @ParameterizedTest
  @EnumSource(names = {"AND", "XOR", "ADD", "UDIV", "UREM", "LSHR", "SHL"})
  void theNarrowFormKnowsAllThatTheWideOneDoes(Kind kind) {
    for (int round = 0; round < 2000; round++) {
      table = new NodeTable();
      int width = WIDTHS[round % 7];
      Node a = restricted(domain(width));
      Node b = restricted(domain(width));
      Node zeros = table.constant(BitVector.zero(72 - width));
      Node wide =
          table.binary(
              kind, table.binary(Kind.CONCAT, zeros, a), table.binary(Kind.CONCAT, zeros, b));
      Ternary loose = bitsOf(table.extract(wide, width - 1, 0));
      Ternary tight = bitsOf(table.binary(kind, a, b));
      assertTrue(loose.matches(tight.lo()) && loose.matches(tight.hi()), tight + " in " + loose);
    }
  }

  private String bitsOf(Kind kind, String a, String b) {
    return bitsOf(table.binary(kind, restricted(Ternary.parse(a)), restricted(Ternary.parse(b))))
        .toString();
  }

  private Ternary bitsOf(Node node) {
    WordLevelBits bits =
        new WordLevelBits(new Formula(table, List.of(node)), new Meter(Budget.unlimited()));
    return Ternary.of(bits.lo(node), bits.hi(node));
  }

  private Node restricted(Ternary domain) {
    Node free = table.constant(domain.lo().xor(domain.hi()));
    Node masked = table.binary(Kind.AND, table.variable(domain.width()), free);
    return table.binary(Kind.XOR, masked, table.constant(domain.lo()));
  }

  private Ternary domain(int width) {
    BitVector hi = draw(width);
    return Ternary.of(hi.and(draw(width)), hi);
  }

  private BitVector draw(int width) {
    BitVector value =
        BitVector.of(
            new BigInteger(random.nextBoolean() ? width : random.nextInt(9), random), width);
    return random.nextInt(3) == 0 ? value.not() : value;
  }
}
