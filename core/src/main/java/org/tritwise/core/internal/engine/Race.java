package org.tritwise.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Counter;
import org.tritwise.core.UnknownReason;

/** Runs several attempts at one formula at once, until one of them decides it. */
public final class Race {
  private Race() {}

  /**
   * Runs each attempt on a thread and a meter of its own, and adds their counts to the given meter.
   * No thread outlives the call. If none decides, the verdict is that of the first attempt.
   */
  public static Verdict run(List<Function<Meter, Verdict>> attempts, Meter meter) {
    return run(attempts, attempts.size(), meter);
  }

  /** Like {@link #run}, but the others stop as soon as the first attempt ends, decided or not. */
  public static Verdict runBehindFirst(List<Function<Meter, Verdict>> attempts, Meter meter) {
    return run(attempts, 1, meter);
  }

  private static Verdict run(List<Function<Meter, Verdict>> attempts, int awaited, Meter meter) {
    AtomicBoolean over = new AtomicBoolean();
    List<Runner> runners = new ArrayList<>();
    try {
      for (Function<Meter, Verdict> attempt : attempts) {
        Runner runner = new Runner(attempt, new Meter(meter.budget(), over), over);
        runner.start();
        runners.add(runner);
      }
      for (Runner runner : runners.subList(0, awaited)) {
        runner.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      over.set(true);
      awaitAll(runners);
    }
    return outcome(runners, meter);
  }

  private static void awaitAll(List<Runner> runners) {
    boolean interrupted = Thread.interrupted();
    for (Runner runner : runners) {
      while (runner.isAlive()) {
        try {
          runner.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Verdict outcome(List<Runner> runners, Meter meter) {
    Verdict verdict = runners.get(0).verdict;
    for (Runner runner : runners) {
      if (runner.failure != null) {
        throw new IllegalStateException("internal error in a solver thread", runner.failure);
      }
      for (Map.Entry<Counter, Long> count : runner.meter.counts().entrySet()) {
        meter.add(count.getKey(), count.getValue());
      }
      if (verdict instanceof Verdict.Undecided && !(runner.verdict instanceof Verdict.Undecided)) {
        verdict = runner.verdict;
      }
    }
    return verdict;
  }

  private static final class Runner extends Thread {
    private final Function<Meter, Verdict> attempt;
    private final AtomicBoolean over;
    final Meter meter;
    Verdict verdict = new Verdict.Undecided(UnknownReason.MEMOUT);
    @Nullable Throwable failure;

    Runner(Function<Meter, Verdict> attempt, Meter meter, AtomicBoolean over) {
      super("tritwise-solver");
      this.attempt = attempt;
      this.meter = meter;
      this.over = over;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        verdict = attempt.apply(meter);
      } catch (BudgetSpent spent) {
        verdict = new Verdict.Undecided(spent.reason());
      } catch (OutOfMemoryError full) {
        return; // the verdict stays "memout", and the others may yet succeed
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      if (failure != null || !(verdict instanceof Verdict.Undecided)) {
        over.set(true);
      }
    }
  }
}
