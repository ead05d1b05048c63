package org.tritwise.bitblast.internal.util;

import org.tritwise.core.internal.engine.Meter;

/** An array of ints that is allocated a {@linkplain Pages page} at a time, with polls between. */
public final class PagedInts {
  private final int[][] pages;
  private final int length;

  /** All zero. The length is positive. */
  public PagedInts(int length, Meter meter) {
    this.length = length;
    pages = new int[(length - 1) / Pages.LENGTH + 1][];
    for (int i = 0; i < pages.length; i++) {
      int pageLength = Math.min(Pages.LENGTH, length - i * Pages.LENGTH);
      meter.tick(pageLength);
      pages[i] = new int[pageLength];
    }
  }

  public int length() {
    return length;
  }

  public int get(int index) {
    return pages[index / Pages.LENGTH][index % Pages.LENGTH];
  }

  public void set(int index, int value) {
    pages[index / Pages.LENGTH][index % Pages.LENGTH] = value;
  }
}
