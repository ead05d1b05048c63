package org.tritwise.cli;

import static org.tritwise.cli.Subcommands.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.internal.script.CommandWords;
import org.tritwise.workbench.Axiomatisation;
import org.tritwise.workbench.Claim;
import org.tritwise.workbench.Prover;
import org.tritwise.workbench.internal.study.ConditionStudy;
import org.tritwise.workbench.internal.study.RuleStudy;
import org.tritwise.workbench.internal.study.ScriptStudy;
import org.tritwise.workbench.internal.study.Scripts;
import org.tritwise.workbench.internal.study.Study;
import org.tritwise.workbench.internal.study.TimeLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tritwise prove}: a claim at every width, or a case study. */
@Command(
    name = "tritwise prove",
    description =
        "Reads a script that asserts the negation of a claim at one width, and decides the claim for every width. Prints proved, refuted or unknown.",
    footer =
        "%nExit status: 0 for any answer, 1 after an error in the input, 2 for a bad command line.",
    abbreviateSynopsis = true,
    sortOptions = false)
@SuppressWarnings("FieldCanBeFinal") // picocli assigns the fields.
final class ProveCommand implements Callable<Integer> {
  enum Subject {
    CONDITIONS,
    PEEPHOLES,
    RULES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The script, or - for standard input. For --study=peepholes, a directory of scripts.")
  private @Nullable Path input;

  @Option(
      names = "--min-width",
      paramLabel = "N",
      description = "The least width that the claim is made for (default 1).")
  private int minWidth = 1;

  @Option(names = "--emit", description = "Print the translation to UFNIA and stop.")
  private boolean emit;

  @Option(
      names = "--with",
      paramLabel = "CMD",
      description =
          "A solver for what stays open, such as z3 or cvc5. It gets the translation's file.")
  private @Nullable String outside;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "The translation's axioms: full, partial, comb or qf. By default --emit takes comb, and --with tries all.")
  private @Nullable Axiomatisation mode;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "Run a case study: conditions, peepholes or rules.")
  private @Nullable Subject study;

  @Mixin private WorkbenchOptions limits = new WorkbenchOptions();
  @Mixin HelpOption help = new HelpOption();

  private final InputStream in;
  private final PrintWriter out;

  ProveCommand(InputStream in, PrintWriter out) {
    this.in = in;
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    require(
        minWidth >= 1 && minWidth <= Scripts.MAX_MIN_WIDTH,
        "--min-width takes 1 to " + Scripts.MAX_MIN_WIDTH);
    require(mode == null || emit || outside != null, "--mode needs --emit or --with");
    require(
        !emit || (outside == null && study == null), "--emit goes with neither --with nor --study");
    if (study != null) {
      return limits.run(study(study), out);
    }
    Budget budget = limits.budget();
    Path file = input();
    if (emit) {
      Axiomatisation axioms = mode == null ? Axiomatisation.COMB : mode;
      out.print(
          TimeLimit.within(budget, () -> read(file).toUfnia(axioms))
              .orElseThrow(
                  () -> new IOException(file + ": time or memory ran out in the translation")));
      out.flush();
    } else {
      Prover prover = prover();
      out.println(
          TimeLimit.within(budget, () -> read(file))
              .map(claim -> prover.prove(claim, budget).toString())
              .orElse("unknown " + Scripts.UNREAD));
    }
    return Main.OK;
  }

  private Study study(Subject subject) throws IOException {
    if (subject == Subject.PEEPHOLES) {
      return ScriptStudy.of(input(), minWidth, prover());
    }
    require(
        input == null && minWidth == 1,
        "--study=" + subject + " takes neither a file nor --min-width");
    return subject == Subject.RULES ? RuleStudy.of(prover()) : ConditionStudy.of(prover());
  }

  private Path input() {
    require(
        input != null,
        study == null ? "name a script, or - for standard input" : "name a directory of scripts");
    return Objects.requireNonNull(input);
  }

  private Claim read(Path file) throws IOException {
    Claim claim = file.toString().equals("-") ? Scripts.read(in, "stdin") : Scripts.read(file);
    return claim.withMinWidth(minWidth);
  }

  private Prover prover() {
    if (outside == null) {
      return new Prover();
    }
    return mode == null
        ? Prover.with(CommandWords.split(outside))
        : Prover.with(CommandWords.split(outside), mode);
  }
}
