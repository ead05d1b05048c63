package org.tritwise.ternary.internal.operators;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.WideCandidates;

/** A query on packed words; see {@link NarrowQuery}. Operators only read s, u and t. */
public final class WideQuery extends Query {
  public final WideCandidates x;
  public long[] s;
  public long[] u;
  public long[] t;

  /** Hears of long products and quotients. */
  public @Nullable LongConsumer work;

  /** Scratch values for the operators. */
  final long[] a;

  final long[] b;
  final long[] c;
  final long[] d;
  final long[] e;

  public WideQuery(Choices choices, int maxWidth) {
    super(choices);
    int words = Words.count(maxWidth);
    x = new WideCandidates(choices, maxWidth);
    s = new long[words];
    u = s;
    t = s;
    a = new long[words];
    b = new long[words];
    c = new long[words];
    d = new long[words];
    e = new long[words];
  }
}
