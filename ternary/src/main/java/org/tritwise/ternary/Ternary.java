package org.tritwise.ternary;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.tritwise.core.BitVector;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.WideCandidates;

/**
 * An immutable bit-vector whose bits are 0, 1 or free, held as a pair {@code <lo,hi>}: a free bit
 * is 0 in lo and 1 in hi. Ranges are unsigned and include both ends. A method that is given a value
 * of another width throws {@link IllegalArgumentException}.
 */
public final class Ternary {
  private final BitVector lo;
  private final BitVector hi;

  private Ternary(BitVector lo, BitVector hi) {
    this.lo = lo;
    this.hi = hi;
  }

  /** The pair {@code <lo,hi>}, which need not be {@linkplain #isValid valid}. */
  public static Ternary of(BitVector lo, BitVector hi) {
    Ternary ternary = new Ternary(lo, hi);
    ternary.requireWidth(hi);
    return ternary;
  }

  /** The vector in which every bit is free. */
  public static Ternary free(int width) {
    return new Ternary(BitVector.zero(width), BitVector.ones(width));
  }

  /** The vector that only this value matches. */
  public static Ternary constant(BitVector value) {
    return new Ternary(value, value);
  }

  /**
   * Reads bits as {@link #toString} writes them, such as {@code 1x0x}.
   *
   * @throws IllegalArgumentException if the text is empty or has another character
   */
  public static Ternary parse(String bits) {
    int width = bits.length();
    long[] lo = new long[(width + 63) / 64];
    long[] hi = new long[lo.length];
    for (int at = 0; at < width; at++) {
      char bit = bits.charAt(at);
      if (bit != '0' && bit != '1' && bit != 'x') {
        throw new IllegalArgumentException(
            "character " + (at + 1) + " must be 0, 1 or x, but is '" + bit + "'");
      }
      int index = width - 1 - at;
      lo[index / 64] |= bit == '1' ? 1L << index : 0;
      hi[index / 64] |= bit == '0' ? 0 : 1L << index;
    }
    return new Ternary(BitVector.ofWords(lo, width), BitVector.ofWords(hi, width));
  }

  /** The number of bits. */
  public int width() {
    return lo.width();
  }

  /** The value with every free bit 0. */
  public BitVector lo() {
    return lo;
  }

  /** The value with every free bit 1. */
  public BitVector hi() {
    return hi;
  }

  /** Whether any value matches: no bit is 1 in lo and 0 in hi. */
  public boolean isValid() {
    return matches(lo);
  }

  /** Whether exactly one value matches. */
  public boolean isConstant() {
    return lo.equals(hi);
  }

  /** Whether the value agrees with every constant bit. */
  public boolean matches(BitVector value) {
    return value.and(hi).equals(value) && value.or(lo).equals(value);
  }

  /** The least matching value in a range, if there is one. */
  public Optional<BitVector> least(BitVector min, BitVector max) {
    return select(min, max, new SplittableRandom(0), WideCandidates::least);
  }

  /** The greatest matching value in a range, if there is one. */
  public Optional<BitVector> greatest(BitVector min, BitVector max) {
    return select(min, max, new SplittableRandom(0), WideCandidates::greatest);
  }

  /** A uniformly drawn matching value in a range, if there is one. */
  public Optional<BitVector> random(BitVector min, BitVector max, RandomGenerator random) {
    return select(min, max, random, WideCandidates::pick);
  }

  /** A uniformly drawn matching value; empty if this is not valid. */
  public Optional<BitVector> random(RandomGenerator random) {
    return random(lo, hi, random);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ternary that && lo.equals(that.lo) && hi.equals(that.hi);
  }

  @Override
  public int hashCode() {
    return 31 * lo.hashCode() + hi.hashCode();
  }

  /** The bits from the most significant: 0, 1, x for free, and ! for one that nothing matches. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(width());
    for (int i = width() - 1; i >= 0; i--) {
      text.append("0x!1".charAt((lo.bit(i) ? 2 : 0) + (hi.bit(i) ? 1 : 0)));
    }
    return text.toString();
  }

  private interface Selection {
    void write(WideCandidates candidates, long[] result);
  }

  private Optional<BitVector> select(
      BitVector min, BitVector max, RandomGenerator random, Selection selection) {
    requireWidth(min);
    requireWidth(max);
    WideCandidates candidates = new WideCandidates(new Choices(random), width());
    long[] result = lo.toWords();
    candidates.reset(result, hi.toWords(), width());
    if (!isValid() || !candidates.between(min.toWords(), max.toWords())) {
      return Optional.empty();
    }
    selection.write(candidates, result);
    return Optional.of(BitVector.ofWords(result, width()));
  }

  private void requireWidth(BitVector value) {
    if (value.width() != width()) {
      throw new IllegalArgumentException("widths differ: " + width() + " and " + value.width());
    }
  }
}
