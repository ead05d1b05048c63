package org.tritwise.core.internal.simplify;

import static org.tritwise.core.internal.node.Kind.ASHR;
import static org.tritwise.core.internal.node.Kind.LSHR;
import static org.tritwise.core.internal.node.Kind.SHL;
import static org.tritwise.core.internal.node.Kind.UDIV;
import static org.tritwise.core.internal.node.Kind.UREM;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Translates terms to nodes, expressing all of SMT-LIB's operators in the engines' few. */
public final class Lowering implements Function<Term, Node> {
  private final Rewriter r;
  private final Meter meter;
  private final Map<Term, Node> lowered = new HashMap<>();
  private final Map<Term, Node> variables = new LinkedHashMap<>();

  public Lowering(Rewriter rewriter, Meter meter) {
    this.r = rewriter;
    this.meter = meter;
  }

  public Node lower(Term term) {
    return term.fold(lowered, this);
  }

  /** Makes a term that was not lowered yet stand for the node. */
  public void define(Term term, Node node) {
    lowered.put(term, node);
  }

  /** How many terms it remembers. */
  public int size() {
    return lowered.size();
  }

  /** The variables met so far, in order. */
  public Map<Term, Node> variables() {
    return variables;
  }

  /** Lowers a term whose operands are lowered already. */
  @Override
  public Node apply(Term term) {
    meter.tick(8 + term.arity());
    if (term.op() == Op.CONSTANT) {
      return r.constant(term.value());
    }
    if (term.op() == Op.VARIABLE) {
      Node variable = r.table().variable(term.sort().width());
      variables.put(term, variable);
      return variable;
    }
    return switch (term.op()) {
      case ITE -> r.ite(operand(term, 0), operand(term, 1), operand(term, 2));
      case IMPLIES -> implication(term);
      case EQ, COMP -> allEqual(term);
      case DISTINCT -> allDistinct(term);
      case FORALL, EXISTS -> throw new BudgetSpent(UnknownReason.INCOMPLETE);
      default -> term.arity() == 1 ? unary(term, operand(term, 0)) : foldLeft(term);
    };
  }

  private Node unary(Term term, Node a) {
    int width = a.width();
    return switch (term.op()) {
      case NOT, BV_NOT -> r.not(a);
      case NEG -> r.negate(a);
      case NEG_OVERFLOW -> isSignedMinimum(a);
      case EXTRACT -> r.extract(a, term.index(0), term.index(1));
      case ZERO_EXTEND -> r.zeroExtend(a, term.index(0));
      case SIGN_EXTEND -> r.signExtend(a, term.index(0));
      case REPEAT -> repeat(a, term.index(0));
      case ROTATE_LEFT -> rotateRight(a, (width - term.index(0) % width) % width);
      case ROTATE_RIGHT -> rotateRight(a, term.index(0) % width);
      default -> throw new AssertionError(term.op());
    };
  }

  private Node foldLeft(Term term) {
    Node result = operand(term, 0);
    for (int i = 1; i < term.arity(); i++) {
      result = binary(term.op(), result, operand(term, i));
    }
    return result;
  }

  private Node binary(Op op, Node a, Node b) {
    return switch (op) {
      case AND, BV_AND -> r.and(a, b);
      case OR, BV_OR -> r.or(a, b);
      case XOR, BV_XOR -> r.xor(a, b);
      case BV_NAND -> r.not(r.and(a, b));
      case BV_NOR -> r.not(r.or(a, b));
      case BV_XNOR -> r.not(r.xor(a, b));
      case ADD -> r.add(a, b);
      case SUB -> r.subtract(a, b);
      case MUL -> r.multiply(a, b);
      case UDIV -> r.binary(UDIV, a, b);
      case UREM -> r.binary(UREM, a, b);
      case SDIV -> negateIf(signsDiffer(a, b), r.binary(UDIV, magnitude(a), magnitude(b)));
      case SREM -> signedRemainder(a, b);
      case SMOD -> signedModulus(a, b);
      case SHL -> r.binary(SHL, a, b);
      case LSHR -> r.binary(LSHR, a, b);
      case ASHR -> r.binary(ASHR, a, b);
      case ULT, USUB_OVERFLOW -> r.ult(a, b);
      case ULE -> r.not(r.ult(b, a));
      case UGT -> r.ult(b, a);
      case UGE -> r.not(r.ult(a, b));
      case SLT -> r.slt(a, b);
      case SLE -> r.not(r.slt(b, a));
      case SGT -> r.slt(b, a);
      case SGE -> r.not(r.slt(a, b));
      case UADD_OVERFLOW -> r.ult(r.not(a), b);
      case SADD_OVERFLOW -> r.and(r.not(signsDiffer(a, b)), signsDiffer(a, r.add(a, b)));
      case SSUB_OVERFLOW -> r.and(signsDiffer(a, b), signsDiffer(a, r.subtract(a, b)));
      case UMUL_OVERFLOW -> unsignedProductOverflows(a, b);
      case SMUL_OVERFLOW -> signedProductOverflows(a, b);
      case SDIV_OVERFLOW -> r.and(isSignedMinimum(a), r.isOnes(b));
      case CONCAT -> r.concat(a, b);
      default -> throw new AssertionError(op);
    };
  }

  private Node implication(Term term) {
    Node result = operand(term, term.arity() - 1);
    for (int i = term.arity() - 2; i >= 0; i--) {
      result = r.or(r.not(operand(term, i)), result);
    }
    return result;
  }

  private Node allEqual(Term term) {
    Node result = r.eq(operand(term, 0), operand(term, 1));
    for (int i = 2; i < term.arity(); i++) {
      result = r.and(result, r.eq(operand(term, i - 1), operand(term, i)));
    }
    return result;
  }

  private Node allDistinct(Term term) {
    int width = term.operand(0).sort().width();
    if (width < Integer.SIZE - 1 && term.arity() > 1 << width) {
      return r.bool(false);
    }
    Node result = r.bool(true);
    for (int i = 1; i < term.arity(); i++) {
      meter.tick(i);
      for (int j = 0; j < i; j++) {
        result = r.and(result, r.not(r.eq(operand(term, j), operand(term, i))));
      }
    }
    return result;
  }

  private Node repeat(Node a, int times) {
    if (a.width() == 1) {
      return r.signExtend(a, times - 1);
    }
    Node result = a;
    for (int bit = Integer.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
      result = r.concat(result, result);
      if ((times & bit) != 0) {
        result = r.concat(result, a);
      }
    }
    return result;
  }

  private Node rotateRight(Node a, int distance) {
    return distance == 0 ? a : r.concat(r.below(a, distance), r.above(a, distance));
  }

  private Node signedRemainder(Node a, Node b) {
    return negateIf(r.sign(a), r.binary(UREM, magnitude(a), magnitude(b)));
  }

  private Node signedModulus(Node a, Node b) {
    Node remainder = signedRemainder(a, b);
    Node wraps = r.and(signsDiffer(a, b), r.not(r.isZero(remainder)));
    return r.ite(wraps, r.add(remainder, b), remainder);
  }

  private Node unsignedProductOverflows(Node a, Node b) {
    int width = a.width();
    Node product = r.multiply(r.zeroExtend(a, width), r.zeroExtend(b, width));
    return r.not(r.isZero(r.above(product, width)));
  }

  private Node signedProductOverflows(Node a, Node b) {
    int width = a.width();
    Node product = r.multiply(r.signExtend(a, width), r.signExtend(b, width));
    Node signBits = r.above(product, width - 1);
    return r.not(r.or(r.isZero(signBits), r.isOnes(signBits)));
  }

  private Node magnitude(Node a) {
    return negateIf(r.sign(a), a);
  }

  private Node negateIf(Node condition, Node a) {
    return r.ite(condition, r.negate(a), a);
  }

  private Node signsDiffer(Node a, Node b) {
    return r.xor(r.sign(a), r.sign(b));
  }

  private Node isSignedMinimum(Node a) {
    return r.eq(a, r.constant(BitVector.signedMinimum(a.width())));
  }

  private Node operand(Term term, int position) {
    return Objects.requireNonNull(lowered.get(term.operand(position)));
  }
}
