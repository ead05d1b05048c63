package org.tritwise.bitblast.internal.sat;

import org.tritwise.bitblast.internal.util.Growth;
import org.tritwise.core.internal.engine.Meter;

/** The order of decisions in stable mode: by exponentially decaying counts of conflicts. */
final class ScoreHeap {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e150;

  private double[] scores = new double[0];

  /** The root is at index 1, so that position 0 means absent. */
  private int[] heap = new int[1];

  private int[] positions = new int[0];
  private int size;
  private double increment = 1;

  void reserve(int capacity, Meter meter) {
    scores = Growth.to(capacity, scores, meter);
    heap = Growth.to(capacity + 1, heap, meter);
    positions = Growth.to(capacity, positions, meter);
  }

  boolean precedes(int a, int b) {
    return scores[a] > scores[b] || (scores[a] == scores[b] && a > b);
  }

  void reopen(int variable) {
    if (positions[variable] == 0) {
      raise(variable, ++size);
    }
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (positions[variable] != 0) {
      raise(variable, positions[variable]);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_ABOVE) {
      for (int variable = 0; variable < scores.length; variable++) {
        scores[variable] /= increment;
      }
      increment = 1;
    }
  }

  /** The best open variable, or a negative number. */
  int first(Trail trail, Meter meter) {
    while (size > 0 && !trail.isOpen(heap[1])) {
      meter.tick();
      positions[heap[1]] = 0;
      int last = heap[size--];
      if (size > 0) {
        sinkFromRoot(last);
      }
    }
    return size > 0 ? heap[1] : -1;
  }

  private void raise(int variable, int from) {
    int at = from;
    for (; at > 1 && precedes(variable, heap[at >> 1]); at >>= 1) {
      place(heap[at >> 1], at);
    }
    place(variable, at);
  }

  private void sinkFromRoot(int variable) {
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      int better = child < size && precedes(heap[child + 1], heap[child]) ? child + 1 : child;
      if (!precedes(heap[better], variable)) {
        break;
      }
      place(heap[better], at);
      at = better;
    }
    place(variable, at);
  }

  private void place(int variable, int at) {
    heap[at] = variable;
    positions[variable] = at;
  }
}
