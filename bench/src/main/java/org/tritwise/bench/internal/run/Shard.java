package org.tritwise.bench.internal.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tritwise.bench.internal.results.RunId;

/**
 * One of several parts of a batch, counted from 1. A hash of file name and seed picks the part, so
 * all contestants meet a task on the same machine, and adding files moves no others.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "a shard I/N needs 1 <= I <= N, but is " + index + "/" + count);
    }
  }

  public static Shard parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("a shard is written I/N, such as 2/8, not " + text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  static int indexOf(RunId id, int count) {
    return Math.floorMod(id.taskFingerprint(), count) + 1;
  }

  boolean contains(RunId id) {
    return indexOf(id, count) == index;
  }
}
