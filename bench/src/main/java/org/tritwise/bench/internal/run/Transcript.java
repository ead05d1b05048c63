package org.tritwise.bench.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.results.RunId;
import org.tritwise.bench.internal.results.Settings;
import org.tritwise.bench.internal.results.Work;
import org.tritwise.bench.internal.worker.Protocol;

/** Collects what a solver prints during one run, and judges it. */
final class Transcript {
  private static final String COUNT = "(\\d{1,18})";
  private static final Pattern DONE = Pattern.compile(Protocol.DONE + COUNT);
  private static final Pattern WORK =
      Pattern.compile(Protocol.WORK + String.join(" ", COUNT, COUNT, COUNT, COUNT));
  private static final Pattern STATISTIC = Pattern.compile(":([a-z-]+) ([^ )]+)");

  /** Bitwuzla prints running totals at verbosity 2, when its search starts, goes on and ends. */
  private static final Pattern BITWUZLA_PROGRESS =
      Pattern.compile(
          "\\[bzla].* moves: " + COUNT + ", propagation steps: " + COUNT + ", updates: " + COUNT);

  private final List<String> expected;
  private final List<String> answers = new ArrayList<>();
  private String engine = "";
  private String error = "";
  private String remark = "";
  private @Nullable Work work;
  private @Nullable Outcome failure;
  private long reportedMicros = -1;
  private long searchStartNanos;

  Transcript(List<String> expected) {
    this.expected = expected;
  }

  void accept(Child.Line line) {
    String text = line.text().strip();
    if (Row.ANSWERS.contains(text)) {
      // After an error an assertion may be missing, so the answer is to another question.
      if (error.isEmpty() && answers.size() < expected.size()) {
        answers.add(text);
      }
    } else if (text.startsWith("(error")) {
      error = error.isEmpty() ? text : error;
    } else if (text.startsWith("@")) {
      acceptProtocol(text);
    } else if (text.startsWith("(:answer ")) {
      acceptStatistics(text);
    } else if (text.startsWith("[bzla]")) {
      acceptBitwuzla(text, line.nanos());
    } else if (remark.isEmpty()) {
      remark = text;
    }
  }

  /** Whether a worker has finished its reply. */
  boolean isDone() {
    return reportedMicros >= 0;
  }

  /** Whether every check has its answer. */
  boolean isComplete() {
    return !answers.isEmpty() && answers.size() == expected.size();
  }

  long reportedMicros() {
    return reportedMicros;
  }

  /** Whether the process cannot be trusted with another run. */
  boolean hasFailed() {
    return failure != null;
  }

  /** Notes why the run was cut short. The first cause stands. */
  void fail(Outcome cause, String detail) {
    if (failure == null) {
      failure = cause;
      remark = cause == Outcome.CRASH && !remark.isEmpty() ? detail + ": " + remark : detail;
    }
  }

  Row toRow(RunId id, long micros, Settings settings) {
    Outcome outcome = outcome(micros, settings.limits().timeoutMicros());
    String detail = error.isEmpty() && failure != null ? remark : error;
    return new Row(id, answers, expected, outcome, micros, engine, work, detail, settings);
  }

  private Outcome outcome(long micros, long timeoutMicros) {
    boolean complete = isComplete();
    if (complete && !answers.contains(Row.UNKNOWN) && micros <= timeoutMicros) {
      return Outcome.SOLVED;
    }
    if (failure == Outcome.MEMOUT) {
      return Outcome.MEMOUT;
    }
    if (micros >= timeoutMicros) {
      return Outcome.TIMEOUT;
    }
    if (complete) {
      return Outcome.UNKNOWN;
    }
    return failure != null && error.isEmpty() ? failure : Outcome.ERROR;
  }

  private void acceptProtocol(String text) {
    Matcher done = DONE.matcher(text);
    Matcher counts = WORK.matcher(text);
    if (done.matches()) {
      reportedMicros = Long.parseLong(done.group(1));
    } else if (counts.matches()) {
      add(work(counts, Long.parseLong(counts.group(4))));
    } else if (text.startsWith(Protocol.ENGINE)) {
      engine = text.substring(Protocol.ENGINE.length());
    } else if (text.equals(Protocol.MEMOUT)) {
      fail(Outcome.MEMOUT, "out of memory");
    }
  }

  /** Reads a line of {@code tritwise --stats}. */
  private void acceptStatistics(String text) {
    Map<String, String> values = new HashMap<>();
    STATISTIC.matcher(text).results().forEach(pair -> values.put(pair.group(1), pair.group(2)));
    engine = values.getOrDefault("decided-by", engine);
    ToLongFunction<String> count =
        name -> values.getOrDefault(name, "").matches(COUNT) ? Long.parseLong(values.get(name)) : 0;
    add(
        new Work(
            count.applyAsLong("moves"),
            count.applyAsLong("propagations"),
            count.applyAsLong("updates"),
            count.applyAsLong("search-microseconds")));
    if ("memout".equals(values.get("reason-unknown"))) {
      fail(Outcome.MEMOUT, "out of memory");
    }
  }

  private void add(Work more) {
    work = work == null ? more : work.plus(more);
  }

  private void acceptBitwuzla(String text, long nanos) {
    Matcher counts = BITWUZLA_PROGRESS.matcher(text);
    if (counts.matches()) {
      if (work == null) {
        searchStartNanos = nanos;
      }
      work = work(counts, (nanos - searchStartNanos) / 1000);
    }
  }

  private static Work work(Matcher counts, long searchMicros) {
    return new Work(
        Long.parseLong(counts.group(1)),
        Long.parseLong(counts.group(2)),
        Long.parseLong(counts.group(3)),
        searchMicros);
  }
}
