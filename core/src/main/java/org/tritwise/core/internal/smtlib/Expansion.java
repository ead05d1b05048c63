package org.tritwise.core.internal.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;

/**
 * Expands one application of a {@link Macro}, and each distinct call inside it once. No quantifier
 * in a body can capture an argument, since the variables it binds are its own.
 */
final class Expansion extends Unfolding<Term> {
  /** Few expansions get this far, so the others do not pay for the count. */
  private static final int CALLS_BEFORE_COUNTING = 1 << 15;

  private final Terms terms;
  private final Macro.Call outermost;
  private final Map<List<Object>, Term> results = new HashMap<>();

  private Expansion(Terms terms, Macro.Call outermost, Meter meter) {
    super(meter);
    this.terms = terms;
    this.outermost = outermost;
  }

  /** Throws {@link IllegalArgumentException} past the limit on calls. */
  static Term of(Terms terms, Macro.Call call, Meter meter) {
    return new Expansion(terms, call, meter).unfold(call);
  }

  @Override
  Term valueOf(Term term) {
    return term;
  }

  @Override
  Term apply(Term like, List<Term> operands) {
    int[] indices = new int[like.op().indexCount()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = like.index(i);
    }
    return terms.apply(like.op(), indices, operands.toArray(new Term[0]));
  }

  @Override
  @Nullable Term recall(Macro macro, List<Term> arguments) {
    return results.get(key(macro, arguments));
  }

  @Override
  void remember(Macro macro, List<Term> arguments, Term result) {
    results.put(key(macro, arguments), result);
    if (results.size() == CALLS_BEFORE_COUNTING) {
      CallLimit.check(outermost, meter);
    }
  }

  /** A list, as a record's equals would cost start-up time. */
  private static List<Object> key(Macro macro, List<Term> arguments) {
    List<Object> key = new ArrayList<>(arguments.size() + 1);
    key.add(macro);
    key.addAll(arguments);
    return key;
  }
}
