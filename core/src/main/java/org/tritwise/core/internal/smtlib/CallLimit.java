package org.tritwise.core.internal.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;

/**
 * Counts the different calls in an expansion. A 64-bit hash stands for each term, which is several
 * times faster than making it. Equal terms have equal hashes, so the count is never too high.
 */
final class CallLimit extends Unfolding<Long> {
  /** Sixty lines of f(f(x)) stand for more terms than any heap holds. */
  private static final int MAX_CALLS = 2_000_000;

  private final Symbol name;
  private final Map<Term, Long> hashes = new HashMap<>();

  /** Pairs of a call's hash, which is never 0, and its result's. */
  private long[] results = new long[128];

  private int calls;

  private CallLimit(Symbol name, Meter meter) {
    super(meter);
    this.name = name;
  }

  /** Throws {@link IllegalArgumentException} if there are too many. */
  static void check(Macro.Call call, Meter meter) {
    new CallLimit(call.macro().name, meter).unfold(call);
  }

  @Override
  Long valueOf(Term term) {
    Long known = hashes.get(term);
    return known != null ? known : term.fold(hashes, this::hashFromOperands);
  }

  private Long hashFromOperands(Term term) {
    meter.tick(8 + term.arity());
    List<Long> operands = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      operands.add(valueOf(term.operand(i)));
    }
    return apply(term, operands);
  }

  @Override
  Long apply(Term like, List<Long> operands) {
    long hash = mix(operands.isEmpty() ? like.hashCode() : like.op().name().hashCode());
    for (int i = 0; i < like.op().indexCount(); i++) {
      hash = mix(hash + like.index(i));
    }
    return mixIn(hash, operands);
  }

  @Override
  @Nullable Long recall(Macro macro, List<Long> arguments) {
    int at = find(hashOf(macro, arguments), results);
    return results[at] == 0 ? null : results[at + 1];
  }

  @Override
  void remember(Macro macro, List<Long> arguments, Long result) {
    if (++calls > MAX_CALLS) {
      throw new IllegalArgumentException(
          name + " expands to more than " + MAX_CALLS + " different calls, which is the limit");
    }
    if (4 * calls > results.length) {
      grow();
    }
    put(hashOf(macro, arguments), result, results);
  }

  private void grow() {
    long[] larger = new long[2 * results.length];
    for (int at = 0; at < results.length; at += 2) {
      meter.tick();
      if (results[at] != 0) {
        put(results[at], results[at + 1], larger);
      }
    }
    results = larger;
  }

  private static void put(long call, long result, long[] pairs) {
    int at = find(call, pairs);
    pairs[at] = call;
    pairs[at + 1] = result;
  }

  /** Where the call's pair is, or else belongs. */
  private static int find(long call, long[] pairs) {
    int at = (int) call & (pairs.length - 2);
    while (pairs[at] != 0 && pairs[at] != call) {
      at = (at + 2) & (pairs.length - 1);
    }
    return at;
  }

  /** A macro's first parameter belongs to no other. */
  private static long hashOf(Macro macro, List<Long> arguments) {
    return mixIn(mix(macro.parameters.get(0).hashCode()), arguments) | 1;
  }

  private static long mixIn(long start, List<Long> values) {
    long hash = start;
    for (int i = 0; i < values.size(); i++) {
      hash = mix(mix(hash) + values.get(i));
    }
    return hash;
  }

  private static long mix(long value) {
    long product = (value + 1) * 0x9e37_79b9_7f4a_7c15L;
    return product ^ product >>> 32;
  }
}
