package org.tritwise.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Measures what the wrapper saves and costs: {@code Savings SECONDS STEP FOLDER...} takes every
 * STEP-th file. Both sides get a new context for each file, and parsing is not timed. The totals
 * count the files that Z3 alone decides within the limit.
 */
@SuppressWarnings("unchecked") // Z3's methods take generic varargs
final class Savings {
  private static final long WARM_UP_NANOS = 20_000_000_000L;

  private static final int REPEATS = 7;
  private static final double SHORT_SECONDS = 0.02;

  /** A series leaves out slower files, which would hide the wrapper's cost. */
  private static final double QUICK_SECONDS = 0.002;

  private record Run(Status status, double seconds, boolean preSolved) {}

  /** {@code own} is the time of the wrapper without Z3's check. */
  private record Row(
      Path file, Status status, double alone, double wrapped, double own, boolean preSolved) {}

  private Savings() {}

  public static void main(String[] arguments) throws IOException {
    int limit = (int) (1000 * Double.parseDouble(arguments[0]));
    int step = Integer.parseInt(arguments[1]);
    for (String folder : List.of(arguments).subList(2, arguments.length)) {
      List<Path> files = sample(Path.of(folder), step);
      warmUp(files);
      List<Row> rows = new ArrayList<>();
      for (Path file : files) {
        measure(file, limit, rows);
      }
      System.out.println(folder + ": " + files.size() + " files");
      for (Status status : List.of(Status.SATISFIABLE, Status.UNSATISFIABLE, Status.UNKNOWN)) {
        summarise(status, rows.stream().filter(row -> row.status() == status).toList());
      }
      List<Row> quick = rows.stream().filter(row -> row.alone() < QUICK_SECONDS).toList();
      Series.measure("all that Z3 decides quickly", quick.stream().map(Row::file).toList());
      Series.measure(
          "the unsatisfiable ones",
          quick.stream()
              .filter(row -> row.status() == Status.UNSATISFIABLE)
              .map(Row::file)
              .toList());
    }
  }

  private static List<Path> sample(Path folder, int step) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      List<Path> all = tree.filter(file -> file.toString().endsWith(".smt2")).sorted().toList();
      return Stream.iterate(0, i -> i < all.size(), i -> i + step)
          .map(all::get)
          .filter(Savings::isReadable)
          .toList();
    }
  }

  /** A host that is worth wrapping makes thousands of checks, and so runs compiled code. */
  private static void warmUp(List<Path> files) {
    long end = System.nanoTime() + WARM_UP_NANOS;
    for (int i = 0; !files.isEmpty() && System.nanoTime() < end; i++) {
      var unused = run(files.get(i % files.size()), Savings::givingUp, true);
    }
  }

  private static void measure(Path file, int limit, List<Row> rows) {
    Function<Context, Solver> host = z3 -> hostWithLimit(z3, limit);
    Run alone = medianRun(file, host, false);
    Run own = medianRun(file, Savings::givingUp, true);
    double ownSeconds = own.seconds() - medianRun(file, Savings::givingUp, false).seconds();
    boolean bothTimeOut = alone.status() == Status.UNKNOWN && !own.preSolved();
    Run wrapped = bothTimeOut ? alone : medianRun(file, host, true);
    if (alone.status() != Status.UNKNOWN
        && wrapped.status() != Status.UNKNOWN
        && alone.status() != wrapped.status()) {
      throw new IllegalStateException("the answers differ on " + file);
    }
    rows.add(
        new Row(
            file, alone.status(), alone.seconds(), wrapped.seconds(), ownSeconds, own.preSolved()));
    System.err.printf(
        "%s %s %.6f %.6f %.6f%n",
        file, alone.status(), alone.seconds(), wrapped.seconds(), ownSeconds);
  }

  private static Solver hostWithLimit(Context z3, int millis) {
    Solver host = z3.mkSolver("QF_BV");
    Params parameters = z3.mkParams();
    parameters.add("timeout", millis);
    host.setParameters(parameters);
    return host;
  }

  /** Behind this host, all that the wrapper adds is its own work. */
  private static Solver givingUp(Context z3) {
    return z3.mkSolver(z3.fail());
  }

  /** Repeats a run that is short, since one reading of a millisecond is mostly noise. */
  private static Run medianRun(Path file, Function<Context, Solver> host, boolean wrapped) {
    List<Run> runs = new ArrayList<>(List.of(run(file, host, wrapped)));
    while (runs.size() < REPEATS && runs.get(0).seconds() < SHORT_SECONDS) {
      runs.add(run(file, host, wrapped));
    }
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(runs.size() / 2);
  }

  private static Run run(Path file, Function<Context, Solver> hosts, boolean wrapped) {
    try (Context z3 = new Context()) {
      BoolExpr[] assertions = parse(z3, file);
      long start = System.nanoTime();
      Solver host = hosts.apply(z3);
      if (!wrapped) {
        host.add(assertions);
        return new Run(host.check(), (System.nanoTime() - start) / 1e9, false);
      }
      Z3PreSolver solver = new Z3PreSolver(z3, host);
      solver.add(assertions);
      return new Run(solver.check(), (System.nanoTime() - start) / 1e9, solver.wasPreSolved());
    }
  }

  static BoolExpr[] parse(Context z3, Path file) {
    return z3.parseSMTLIB2File(file.toString(), null, null, null, null);
  }

  private static boolean isReadable(Path file) {
    try (Context z3 = new Context()) {
      return parse(z3, file).length > 0;
    } catch (Z3Exception unreadable) {
      return false;
    }
  }

  private static void summarise(Status status, List<Row> rows) {
    if (rows.isEmpty()) {
      return;
    }
    double alone = rows.stream().mapToDouble(Row::alone).sum();
    double wrapped = rows.stream().mapToDouble(Row::wrapped).sum();
    double own = rows.stream().mapToDouble(Row::own).sum();
    double[] shares = rows.stream().mapToDouble(row -> row.own() / row.alone()).sorted().toArray();
    System.out.printf(
        "  %s to Z3: %d files, %d pre-solved; Z3 alone %.2f s, wrapped %.2f s (%+.1f%%);"
            + " the wrapper's own time %.1f%% of Z3's in total, %.1f%% on the median file%n",
        status,
        rows.size(),
        rows.stream().filter(Row::preSolved).count(),
        alone,
        wrapped,
        100 * (wrapped / alone - 1),
        100 * own / alone,
        100 * shares[shares.length / 2]);
  }
}
