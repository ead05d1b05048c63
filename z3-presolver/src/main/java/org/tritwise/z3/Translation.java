package org.tritwise.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import com.microsoft.z3.enumerations.Z3_sort_kind;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.smtlib.Applications;

/**
 * Turns Z3's terms into ours. It works on their native addresses, since wrapping each in a Java
 * object would cost more than the search. An address is a valid key only while its term lives, so
 * the caller keeps each root until it has dropped that root's translations.
 */
@SuppressWarnings("ArrayRecordComponent") // its records are never compared
final class Translation {
  private static final int[] NO_INDICES = {};

  private record Frame(long address, long[] operands) {}

  private record Head(String name, int[] indices) {}

  private final long context;
  private final Terms terms = new Terms();
  private final Map<Long, Term> done = new HashMap<>(128);
  private final List<Long> trail = new ArrayList<>();

  /** By the address of the declaration; it spares most calls into Z3. */
  private final Map<Long, Head> heads = new HashMap<>();

  private final Map<Long, Sort> sorts = new HashMap<>();

  Translation(long context) {
    this.context = context;
  }

  /** A mark for {@link #dropFrom}. */
  int size() {
    return trail.size();
  }

  void dropFrom(int mark) {
    while (trail.size() > mark) {
      done.remove(trail.remove(trail.size() - 1));
    }
    heads.clear();
    sorts.clear();
  }

  /** The translated variables by address. */
  Map<Long, Term> variables() {
    Map<Long, Term> variables = new HashMap<>(done);
    variables.values().removeIf(term -> term.op() != Op.VARIABLE);
    return variables;
  }

  /** Empty if the term has a quantifier, another theory or too wide a sort. */
  Optional<Term> of(long root) {
    ArrayDeque<Frame> open = new ArrayDeque<>();
    try {
      for (enter(root, open); !open.isEmpty(); ) {
        Frame frame = open.peek();
        if (done.containsKey(frame.address()) || isReady(frame, open)) {
          finish(open.pop());
        }
      }
      return Optional.ofNullable(done.get(root));
    } catch (IllegalArgumentException unsupported) {
      return Optional.empty();
    }
  }

  private boolean isReady(Frame frame, ArrayDeque<Frame> open) {
    int before = open.size();
    for (long operand : frame.operands()) {
      enter(operand, open);
    }
    return open.size() == before;
  }

  private void enter(long address, ArrayDeque<Frame> open) {
    if (done.containsKey(address)) {
      return;
    }
    int kind = Native.getAstKind(context, address);
    if (kind == Z3_ast_kind.Z3_NUMERAL_AST.toInt()) {
      record(address, numeral(address));
    } else if (kind == Z3_ast_kind.Z3_APP_AST.toInt()) {
      long[] operands = new long[Native.getAppNumArgs(context, address)];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = Native.getAppArg(context, address, i);
      }
      open.push(new Frame(address, operands));
    } else {
      throw new IllegalArgumentException("a quantifier");
    }
  }

  private Term numeral(long address) {
    int width = sortOf(address).width();
    Native.LongPtr word = new Native.LongPtr();
    return Native.getNumeralUint64(context, address, word)
        ? terms.constant(BitVector.ofWords(new long[] {word.value}, width))
        : terms.constant(new BigInteger(Native.getNumeralString(context, address)), width);
  }

  private void finish(Frame frame) {
    if (done.containsKey(frame.address())) {
      return;
    }
    long declaration = Native.getAppDecl(context, frame.address());
    Term[] operands = new Term[frame.operands().length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = done.get(frame.operands()[i]);
    }
    Term term = operands.length == 0 ? leaf(frame.address(), declaration) : null;
    if (term == null) {
      Head head = heads.computeIfAbsent(declaration, this::headOf);
      term = Applications.of(terms, head.name(), head.indices(), operands);
    }
    record(frame.address(), term);
  }

  private @Nullable Term leaf(long address, long declaration) {
    return switch (Z3_decl_kind.fromInt(Native.getDeclKind(context, declaration))) {
      case Z3_OP_TRUE -> terms.bool(true);
      case Z3_OP_FALSE -> terms.bool(false);
      // Different constants of Z3 can have one name.
      case Z3_OP_UNINTERPRETED -> terms.variable(Long.toString(address), sortOf(address));
      default -> null;
    };
  }

  private Head headOf(long declaration) {
    Z3_decl_kind kind = Z3_decl_kind.fromInt(Native.getDeclKind(context, declaration));
    // A function of the user's might bear the name of an operator.
    if (kind == Z3_decl_kind.Z3_OP_UNINTERPRETED || kind == Z3_decl_kind.Z3_OP_RECURSIVE) {
      throw new IllegalArgumentException("a declared function");
    }
    int[] indices =
        switch (kind) {
          case Z3_OP_EXTRACT -> new int[2];
          case Z3_OP_ZERO_EXT,
              Z3_OP_SIGN_EXT,
              Z3_OP_REPEAT,
              Z3_OP_ROTATE_LEFT,
              Z3_OP_ROTATE_RIGHT ->
              new int[1];
          default -> NO_INDICES;
        };
    for (int i = 0; i < indices.length; i++) {
      indices[i] = Native.getDeclIntParameter(context, declaration, i);
    }
    String name = Native.getSymbolString(context, Native.getDeclName(context, declaration));
    return new Head(kind == Z3_decl_kind.Z3_OP_ITE ? "ite" : name, indices);
  }

  private Sort sortOf(long address) {
    return sorts.computeIfAbsent(Native.getSort(context, address), this::translateSort);
  }

  private Sort translateSort(long sort) {
    return switch (Z3_sort_kind.fromInt(Native.getSortKind(context, sort))) {
      case Z3_BOOL_SORT -> Sort.BOOL;
      case Z3_BV_SORT -> Sort.bitVector(Native.getBvSortSize(context, sort));
      default -> throw new IllegalArgumentException("another theory");
    };
  }

  private void record(long address, Term term) {
    done.put(address, term);
    trail.add(address);
  }
}
