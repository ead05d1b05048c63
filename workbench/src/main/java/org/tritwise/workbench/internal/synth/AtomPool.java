package org.tritwise.workbench.internal.synth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Enumerator;

/**
 * The atoms over enumerated terms, smallest first. Terms are held as bit planes, so that one pass
 * over eight longs compares two of them at 64 points. Small atoms are all kept; of the many larger
 * ones, only those that settle the target on one of their sides.
 */
final class AtomPool {
  private static final int MAX_UNFILTERED = 30_000;
  private static final int MAX_ATOMS = 150_000;
  private static final int PLANES = 8;
  private static final Op[] RELATIONS = {Op.EQ, Op.ULT, Op.ULT, Op.SLT, Op.SLT};
  private static final int ALL_CELLS = 0b1111;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Sliced(Candidate term, long[] planes) {}

  private final Enumerator enumerator;
  private final int[] widths;
  private final long[] target;
  private final Meter meter;
  private final List<List<Sliced>> bySize = new ArrayList<>(List.of(List.of()));
  private final List<Atom> atoms = new ArrayList<>();
  private final Set<Atom> known = new HashSet<>();
  private final long[][] truths;
  private final int[] cells = new int[RELATIONS.length];
  private int size = 1;

  /** There must be 64 points for each word of the target. */
  AtomPool(Enumerator enumerator, int[] widths, long[] target, Meter meter) {
    this.enumerator = enumerator;
    this.widths = widths;
    this.target = target;
    this.meter = meter;
    this.truths = new long[RELATIONS.length][target.length];
  }

  /** The atoms whose two terms have at most that size together, and any from earlier calls. */
  List<Atom> upTo(int limit) {
    while (size < limit) {
      bySize.add(enumerator.ofSize(size).stream().map(this::slice).toList());
      size++;
      for (int smaller = size / 2; smaller >= 1; smaller--) {
        for (Sliced a : bySize.get(size - smaller)) {
          meter.tick(8L * bySize.get(smaller).size());
          bySize.get(smaller).forEach(b -> compare(a, b));
        }
      }
    }
    return atoms;
  }

  /** Values are aligned at the top, so that the last plane is the sign at every width. */
  private Sliced slice(Candidate term) {
    meter.tick(widths.length);
    long[] planes = new long[PLANES * target.length];
    for (int point = 0; point < widths.length; point += 8) {
      long bytes = 0;
      for (int i = 0; i < 8; i++) {
        bytes |= (long) (term.valueAt(point + i) << (PLANES - widths[point + i])) << (8 * i);
      }
      for (int plane = 0; plane < PLANES; plane++) { // the product gathers a bit from each byte
        long bits = (((bytes >>> plane) & 0x0101_0101_0101_0101L) * 0x0102_0408_1020_4080L) >>> 56;
        planes[PLANES * (point / 64) + plane] |= bits << (point % 64);
      }
    }
    return new Sliced(term, planes);
  }

  private void compare(Sliced a, Sliced b) {
    boolean keepsAll = atoms.size() < MAX_UNFILTERED;
    Arrays.fill(cells, 0);
    for (int word = 0; word < target.length; word++) {
      compareWord(a.planes, b.planes, word);
      int common = ALL_CELLS;
      for (int i = 0; i < cells.length; i++) {
        cells[i] |= cellsOf(truths[i][word], target[word]);
        common &= cells[i];
      }
      if (common == ALL_CELLS && !keepsAll) {
        return;
      }
    }
    for (int i = 0; i < cells.length; i++) {
      boolean isConstant = (cells[i] & 0b0011) == 0 || (cells[i] & 0b1100) == 0;
      boolean isExact = Integer.bitCount(cells[i]) == 2;
      if (!isConstant
          && (keepsAll || isExact || (cells[i] != ALL_CELLS && atoms.size() < MAX_ATOMS))) {
        boolean swapped = i > 0 && i % 2 == 0;
        Atom atom =
            new Atom(
                RELATIONS[i],
                swapped ? b.term : a.term,
                swapped ? a.term : b.term,
                size,
                truths[i].clone());
        if (known.add(atom)) {
          atoms.add(atom);
        }
      }
    }
  }

  private void compareWord(long[] a, long[] b, int word) {
    long less = 0;
    long differs = 0;
    for (int i = PLANES * word; i < PLANES * (word + 1); i++) {
      long here = a[i] ^ b[i];
      less = (less & ~here) | (b[i] & here);
      differs |= here;
    }
    long signsDiffer = a[PLANES * word + PLANES - 1] ^ b[PLANES * word + PLANES - 1];
    truths[0][word] = ~differs;
    truths[1][word] = less;
    truths[2][word] = differs & ~less;
    truths[3][word] = less ^ signsDiffer;
    truths[4][word] = differs & ~(less ^ signsDiffer);
  }

  /** Which of the four combinations of the atom's value and the target's occur. */
  private static int cellsOf(long truth, long wanted) {
    return ((truth & wanted) != 0 ? 1 : 0)
        | ((truth & ~wanted) != 0 ? 2 : 0)
        | ((~truth & wanted) != 0 ? 4 : 0)
        | ((~truth & ~wanted) != 0 ? 8 : 0);
  }
}
