package org.tritwise.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tritwise.bench.internal.generate.PathConditions;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;

/** The time from SMT-LIB text to a checked model, as a mean over generated path conditions. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class QueryBenchmark {
  private static final int QUERIES = 64;

  @Param({"4", "16"})
  public int branches;

  private final byte[][] scripts = new byte[QUERIES][];
  private int next;

  @Setup
  public void generate() {
    for (int seed = 0; seed < QUERIES; seed++) {
      scripts[seed] = PathConditions.script(seed, branches).getBytes(UTF_8);
    }
  }

  @Benchmark
  public Model textToModel() throws IOException {
    next = (next + 1) % QUERIES;
    Solver solver = new Solver(SolverOptions.builder().build());
    SmtLib.read(new ByteArrayInputStream(scripts[next]), new Terms()).forEach(solver::add);
    return solver.check(Budget.unlimited()).model();
  }
}
