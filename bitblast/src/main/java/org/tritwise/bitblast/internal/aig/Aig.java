package org.tritwise.bitblast.internal.aig;

import static org.tritwise.bitblast.internal.aig.GateTable.AND;
import static org.tritwise.bitblast.internal.aig.GateTable.ITE;
import static org.tritwise.bitblast.internal.aig.GateTable.MAJORITY;
import static org.tritwise.bitblast.internal.aig.GateTable.SUM;
import static org.tritwise.bitblast.internal.aig.GateTable.XOR;

import java.util.BitSet;
import org.tritwise.core.internal.engine.Meter;

/**
 * A structurally hashed and-inverter graph that also keeps xor, if-then-else and full-adder gates
 * whole, so that the encoder need not rediscover them. {@code literal ^ 1} negates a literal.
 * Constant operands always fold, so a circuit built on constants is evaluated and adds no gate.
 */
public final class Aig {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private static final int NO_RULE = -1;

  /** Bounds the recursion of rules that rebuild a gate from its operands' operands. */
  private static final int MAX_REWRITE_DEPTH = 16;

  final GateTable gates;
  private final Meter meter;
  private int rewriteDepth;

  public Aig(Meter meter) {
    this.meter = meter;
    this.gates = new GateTable(meter);
  }

  public static boolean isConstant(int literal) {
    return literal <= TRUE;
  }

  public Meter meter() {
    return meter;
  }

  /** The number of gates, counting inputs and the constant. */
  public int size() {
    return gates.size();
  }

  public int input() {
    meter.tick();
    return gates.input();
  }

  public int and(int a, int b) {
    meter.tick();
    if (a == FALSE || b == FALSE || a == (b ^ 1)) {
      return FALSE;
    }
    if (a == TRUE || a == b) {
      return b;
    }
    if (b == TRUE) {
      return a;
    }
    int smaller = NO_RULE;
    if (rewriteDepth < MAX_REWRITE_DEPTH) {
      rewriteDepth++;
      try {
        smaller = minimise(a, b);
        smaller = smaller == NO_RULE ? minimise(b, a) : smaller;
      } finally {
        rewriteDepth--;
      }
    }
    return smaller != NO_RULE ? smaller : gates.share(AND, Math.min(a, b), Math.max(a, b), 0);
  }

  public int or(int a, int b) {
    return and(a ^ 1, b ^ 1) ^ 1;
  }

  public int implies(int a, int b) {
    return or(a ^ 1, b);
  }

  public int xor(int a, int b) {
    meter.tick();
    int sign = (a ^ b) & 1;
    int low = Math.min(a, b) & ~1;
    int high = Math.max(a, b) & ~1;
    if (low == FALSE || low == high) {
      return a ^ b;
    }
    if (gates.kind(high) == XOR) {
      for (int i = 0; i < 2; i++) {
        if (gates.operand(high, i) == low) {
          return gates.operand(high, 1 - i) ^ sign;
        }
      }
    }
    return gates.share(XOR, low, high, 0) ^ sign;
  }

  public int ite(int condition, int then, int otherwise) {
    meter.tick();
    if ((condition & 1) != 0) {
      return ite(condition ^ 1, otherwise, then);
    }
    if (condition == FALSE) {
      return otherwise;
    }
    int t = given(condition, then);
    int e = given(condition ^ 1, otherwise);
    if (t == e) {
      return t;
    }
    if (isConstant(t)) {
      return t == TRUE ? or(condition, e) : and(condition ^ 1, e);
    }
    if (isConstant(e)) {
      return e == TRUE ? implies(condition, t) : and(condition, t);
    }
    if (t == (e ^ 1)) {
      return xor(condition, e);
    }
    int sign = t & 1;
    return gates.share(ITE, condition, t ^ sign, e ^ sign) ^ sign;
  }

  /** The carry of a full adder. */
  public int majority(int a, int b, int c) {
    return adderGate(MAJORITY, a, b, c);
  }

  /** The sum bit of a full adder. Where the carry is not needed, two xors are cheaper. */
  public int sum(int a, int b, int c) {
    return adderGate(SUM, a, b, c);
  }

  /** Given the true inputs by gate number, sets and clears all other gates. */
  public void simulate(BitSet values) {
    for (int gate = 2; gate < 2 * gates.size(); gate += 2) {
      meter.tick();
      boolean a = holds(gates.operand(gate, 0), values);
      boolean b = holds(gates.operand(gate, 1), values);
      boolean c = holds(gates.operand(gate, 2), values);
      values.set(
          gate >> 1,
          switch (gates.kind(gate)) {
            case AND -> a && b;
            case XOR, SUM -> a ^ b ^ c;
            case ITE -> a ? b : c;
            case MAJORITY -> a == b ? a : c;
            default -> holds(gate, values);
          });
    }
  }

  private static boolean holds(int literal, BitSet values) {
    return values.get(literal >> 1) == ((literal & 1) == 0);
  }

  private int adderGate(int kind, int a, int b, int c) {
    meter.tick();
    int low = Math.min(a, Math.min(b, c));
    int high = Math.max(a, Math.max(b, c));
    int middle = a ^ b ^ c ^ low ^ high;
    if (isConstant(low)) {
      if (kind == SUM) {
        return xor(middle, high) ^ low;
      }
      return low == TRUE ? or(middle, high) : and(middle, high);
    }
    if ((low ^ middle) <= 1) {
      return kind == SUM ? low ^ middle ^ high : low == middle ? low : high;
    }
    if ((middle ^ high) <= 1) {
      return kind == SUM ? low ^ middle ^ high : middle == high ? high : low;
    }
    // Both functions are self-dual: negating all operands negates the result.
    int sign = low & 1;
    int carry = gates.share(MAJORITY, low ^ sign, middle ^ sign, high ^ sign);
    return kind == MAJORITY
        ? carry ^ sign
        : gates.share(SUM, low ^ sign, middle ^ sign, high ^ sign) ^ sign;
  }

  /** A literal that equals the branch wherever the fact holds. */
  private int given(int fact, int branch) {
    if ((fact ^ branch) <= 1) {
      return fact == branch ? TRUE : FALSE;
    }
    if (gates.kind(branch) == ITE && gates.operand(branch, 0) == (fact & ~1)) {
      return gates.operand(branch, 1 + (fact & 1)) ^ (branch & 1);
    }
    return branch;
  }

  /** The two-level rules of Brummayer and Biere, none of which adds a gate, with a opened up. */
  private int minimise(int a, int b) {
    if (gates.kind(a) != AND) {
      return NO_RULE;
    }
    boolean negated = (a & 1) != 0;
    for (int i = 0; i < 2; i++) {
      int x = gates.operand(a, i);
      int y = gates.operand(a, 1 - i);
      if (entails(b, x ^ 1)) {
        return negated ? b : FALSE; // subsumption, contradiction
      }
      if (entails(b, x)) {
        return negated ? and(y ^ 1, b) : x == b ? a : and(y, b); // substitution, idempotence
      }
      if (negated && (b & 1) != 0 && gates.kind(b) == AND) {
        for (int j = 0; j < 2; j++) {
          if (gates.operand(b, j) == (x ^ 1)) {
            // Covers resolution, and finds a xor or an if-then-else that was spelt with ands.
            return ite(x, y, gates.operand(b, 1 - j)) ^ 1;
          }
        }
      }
    }
    return NO_RULE;
  }

  private boolean entails(int a, int b) {
    return a == b
        || ((a & 1) == 0
            && gates.kind(a) == AND
            && (gates.operand(a, 0) == b || gates.operand(a, 1) == b));
  }
}
