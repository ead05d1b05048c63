package org.tritwise.portfolio.internal.fallback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The commands that would bring a new process to the script's present state, and how far the
 * running one has got. A level that is popped before the fallback is needed is never sent.
 */
public final class Journal {
  private static final int NONE = Integer.MAX_VALUE;

  /** Commands of one level; the first of them opens {@code levels} levels. */
  private record Entry(int levels, StringBuilder commands, boolean mayPrint) {}

  /** Options and the logic, by name. They outlast pops, and are sent before all else. */
  private final Map<String, String> settings = new LinkedHashMap<>();

  private final Map<String, String> unsentSettings = new LinkedHashMap<>();
  private final Map<String, String> sentSettings = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private int sent;

  /** What the process must forget before it gets more. */
  private boolean owesReset;

  private long owedPops;

  /** A pop was recorded as a command, so pushes no longer tell which levels are open. */
  private boolean keepsEverything;

  private int firstForeign = NONE;
  private int firstRefused = NONE;
  private String refusal = "";

  Journal() {}

  public void set(String name, String command) {
    settings.put(name, command);
    unsentSettings.put(name, command);
  }

  /** Records a declaration, definition or assertion that the process has yet to see. */
  public void add(String command) {
    if (sent == entries.size()) {
      entries.add(new Entry(0, new StringBuilder(), false));
    }
    entries.get(entries.size() - 1).commands().append(command).append('\n');
  }

  /** Records a command that only the process understands, and that it has just accepted. */
  public void addForeign(String command) {
    firstForeign = Math.min(firstForeign, entries.size());
    entries.add(new Entry(0, new StringBuilder(command).append('\n'), true));
    sent++;
  }

  public void push(int levels) {
    if (levels > 0) {
      entries.add(new Entry(levels, new StringBuilder("(push " + levels + ")\n"), false));
    }
  }

  /** Closes levels; if declarations are global, their commands must stay on record. */
  public void pop(int levels, boolean global) {
    keepsEverything |= global;
    if (keepsEverything) {
      add("(pop " + levels + ")");
      return;
    }
    int left = levels;
    int end = entries.size();
    while (left > 0) {
      int opened = entries.get(--end).levels();
      left -= opened;
      owedPops += end < sent ? opened : 0;
    }
    dropFrom(end);
    push(-left);
  }

  /** Solvers disagree on whether this keeps declarations, so where it can, it becomes a reset. */
  public void resetAssertions(boolean global) {
    keepsEverything = global;
    if (global) {
      add("(reset-assertions)");
    } else {
      dropFrom(0);
      resendAll();
      owesReset = true;
    }
  }

  public void reset() {
    settings.clear();
    resetAssertions(false);
  }

  /** Whether a command is in scope that only the fallback understands. */
  public boolean holdsForeign() {
    return firstForeign != NONE;
  }

  /** What the process said against a command in scope, or null if it accepted them all. */
  @Nullable String refusal() {
    return firstRefused == NONE ? null : refusal;
  }

  /** Z3's options outlast a reset, so only a new process is sure to be rid of one. */
  boolean needsNewProcess() {
    return owesReset && !settings.entrySet().containsAll(sentSettings.entrySet());
  }

  /** Prepares for a process that has seen nothing. */
  void rewind() {
    sentSettings.clear();
    resendAll();
  }

  private void resendAll() {
    unsentSettings.clear();
    unsentSettings.putAll(settings);
    sent = 0;
    owesReset = false;
    owedPops = 0;
    firstRefused = NONE;
  }

  /** Brings a process up to date. It is free to refuse settings. */
  void replay(Function<CharSequence, Reply> process) {
    if (owesReset || owedPops > 0) {
      Reply reply = process.apply(owesReset ? "(reset)" : "(pop " + owedPops + ")");
      if (!reply.isEmpty()) {
        throw new FallbackError("cannot drop assertions: " + reply.complaint());
      }
      owesReset = false;
      owedPops = 0;
    }
    if (!unsentSettings.isEmpty()) {
      var unused = process.apply(String.join("\n", unsentSettings.values()));
      sentSettings.putAll(unsentSettings);
      unsentSettings.clear();
    }
    for (; sent < entries.size(); sent++) {
      Reply reply = process.apply(entries.get(sent).commands());
      if (!reply.isEmpty() && !reply.isRefusal() && !entries.get(sent).mayPrint()) {
        throw new FallbackError("printed something that is no reply: " + reply.complaint());
      }
      if (reply.isRefusal() && firstRefused == NONE) {
        firstRefused = sent;
        refusal = reply.complaint();
      }
    }
  }

  private void dropFrom(int end) {
    entries.subList(end, entries.size()).clear();
    sent = Math.min(sent, end);
    firstForeign = firstForeign < end ? firstForeign : NONE;
    firstRefused = firstRefused < end ? firstRefused : NONE;
  }
}
