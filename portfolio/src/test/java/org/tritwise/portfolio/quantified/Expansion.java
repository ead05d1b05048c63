package org.tritwise.portfolio.quantified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Term;

/** Evaluates narrow terms on longs, and quantifiers by trying every value. */
final class Expansion {
  private final Map<Term, Long> values = new HashMap<>();

  void set(Term variable, long value) {
    values.put(variable, value);
  }

  long get(Term variable) {
    return values.getOrDefault(variable, 0L);
  }

  boolean holds(Term formula) {
    return valueOf(formula) == 1;
  }

  /** For formulas without quantifiers, whose sharing would make {@link #holds} slow. */
  boolean plainlyHolds(Term formula) {
    Map<Term, BitVector> model = new HashMap<>();
    values.forEach((v, value) -> model.put(v, BitVector.of(value, v.sort().width())));
    return Model.of(model).satisfies(formula);
  }

  /** Whether the test passes for some values of the variables, which are restored afterwards. */
  boolean some(List<Term> variables, Predicate<Expansion> test) {
    if (variables.isEmpty()) {
      return test.test(this);
    }
    Term variable = variables.get(0);
    long before = get(variable);
    boolean found = false;
    for (long value = 0; !found && value < 1L << variable.sort().width(); value++) {
      set(variable, value);
      found = some(variables.subList(1, variables.size()), test);
    }
    set(variable, before);
    return found;
  }

  private long valueOf(Term term) {
    return exactValue(term) & (1L << term.sort().width()) - 1;
  }

  private long exactValue(Term term) {
    return switch (term.op()) {
      case VARIABLE -> get(term);
      case CONSTANT -> term.value().longValue();
      case FORALL, EXISTS -> bit(quantifier(term));
      case ITE -> valueOf(term.operand(holds(term.operand(0)) ? 1 : 2));
      case NOT, BV_NOT -> ~valueOf(term.operand(0));
      case NEG -> -valueOf(term.operand(0));
      case EXTRACT -> valueOf(term.operand(0)) >> term.index(1);
      case ZERO_EXTEND -> valueOf(term.operand(0));
      case SIGN_EXTEND -> signed(valueOf(term.operand(0)), term.operand(0));
      default -> {
        long result = valueOf(term.operand(0));
        for (int i = 1; i < term.arity(); i++) {
          result = binary(term.op(), result, valueOf(term.operand(i)), term.operand(i));
        }
        yield result;
      }
    };
  }

  private boolean quantifier(Term term) {
    Term[] variables = new Term[term.arity() - 1];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = term.operand(i);
    }
    boolean decisive = term.op() == Op.EXISTS;
    Term body = term.operand(variables.length);
    return some(List.of(variables), at -> at.holds(body) == decisive) == decisive;
  }

  private static long binary(Op op, long a, long b, Term second) {
    return switch (op) {
      case AND, BV_AND -> a & b;
      case OR, BV_OR -> a | b;
      case XOR, BV_XOR -> a ^ b;
      case IMPLIES -> ~a | b;
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case UDIV -> b == 0 ? -1 : a / b;
      case UREM -> b == 0 ? a : a % b;
      case SREM -> b == 0 ? a : signed(a, second) % signed(b, second);
      case SHL -> a << Math.min(b, 32);
      case LSHR -> a >> Math.min(b, 32);
      case ASHR -> signed(a, second) >> Math.min(b, 32);
      case CONCAT -> a << second.sort().width() | b;
      case EQ -> bit(a == b);
      case DISTINCT -> bit(a != b);
      case ULT -> bit(a < b);
      case ULE -> bit(a <= b);
      case UGT -> bit(a > b);
      case UGE -> bit(a >= b);
      case SLT -> bit(signed(a, second) < signed(b, second));
      case SLE -> bit(signed(a, second) <= signed(b, second));
      case SGT -> bit(signed(a, second) > signed(b, second));
      case SGE -> bit(signed(a, second) >= signed(b, second));
      default -> throw new AssertionError(op);
    };
  }

  private static long signed(long value, Term like) {
    return value << -like.sort().width() >> -like.sort().width();
  }

  private static long bit(boolean value) {
    return value ? 1 : 0;
  }
}
