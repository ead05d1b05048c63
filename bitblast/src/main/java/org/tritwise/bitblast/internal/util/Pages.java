package org.tritwise.bitblast.internal.util;

/**
 * The size of the int arrays that large tables are made of. Growing one long array would keep the
 * budget from being polled, and so would a collector that copies many short ones.
 */
public final class Pages {
  /** The bits of an offset into a page. */
  public static final int ORDER = 20;

  /** With the array's own header, a page fills whole regions of the heap. */
  public static final int LENGTH = (1 << ORDER) - 16;

  private Pages() {}
}
