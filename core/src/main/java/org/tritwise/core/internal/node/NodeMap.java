package org.tritwise.core.internal.node;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps nodes of one table to nodes, by id. Its pages are made on demand, so no step allocates much,
 * and the ids of nodes that earlier passes left behind cost next to nothing.
 */
public final class NodeMap {
  private static final int PAGE_BITS = 8;
  private static final int OFFSET_MASK = (1 << PAGE_BITS) - 1;

  /** Stands for every page without an entry, and is never written. */
  private static final @Nullable Node[] EMPTY = new Node[1 << PAGE_BITS];

  private @Nullable Node[][] pages = {};

  public @Nullable Node find(Node key) {
    int page = key.id() >> PAGE_BITS;
    return page < pages.length ? pages[page][key.id() & OFFSET_MASK] : null;
  }

  /** For a key that is there. */
  public Node get(Node key) {
    return Objects.requireNonNull(find(key));
  }

  public boolean contains(Node key) {
    return find(key) != null;
  }

  public void put(Node key, Node value) {
    pageOf(key)[key.id() & OFFSET_MASK] = value;
  }

  public void remove(Node key) {
    pageOf(key)[key.id() & OFFSET_MASK] = null;
  }

  private @Nullable Node[] pageOf(Node key) {
    int page = key.id() >> PAGE_BITS;
    int known = pages.length;
    if (page >= known) {
      pages = Arrays.copyOf(pages, Math.max(page + 1, 2 * known));
      Arrays.fill(pages, known, pages.length, EMPTY);
    }
    if (pages[page] == EMPTY) {
      pages[page] = new Node[EMPTY.length];
    }
    return pages[page];
  }
}
