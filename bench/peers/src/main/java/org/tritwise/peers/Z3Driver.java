package org.tritwise.peers;

import com.microsoft.z3.Context;
import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.List;
import java.util.regex.Pattern;
import org.tritwise.bench.internal.worker.Driver;
import org.tritwise.bench.internal.worker.Request;

/** Z3's SMT-LIB interpreter, in a new context for each script. */
final class Z3Driver implements Driver {
  private static final Pattern CHECK = Pattern.compile("\\(\\s*check-sat\\s*\\)");

  /** Z3 is always incremental, and calls this option of other solvers an error. */
  private static final Pattern INCREMENTAL =
      Pattern.compile("\\(set-option\\s+:incremental\\s+\\w+\\s*\\)");

  private static final String CHECK_BY_LOCAL_SEARCH =
      "(check-sat-using (then simplify propagate-values solve-eqs simplify sls-smt))";

  private final boolean localSearch;

  Z3Driver(boolean localSearch) {
    this.localSearch = localSearch;
  }

  @Override
  public void solve(Request request) {
    // A script's set-option is global, and would reach the next script.
    Global.resetParameters();
    Global.setParameter("timeout", Deadline.milliseconds(request));
    for (String module : List.of("smt", "sat", "sls")) {
      Global.setParameter(module + ".random_seed", Long.toString(request.seed()));
    }
    String text = INCREMENTAL.matcher(request.text()).replaceAll("");
    String script = localSearch ? CHECK.matcher(text).replaceAll(CHECK_BY_LOCAL_SEARCH) : text;
    try (Context context = new Context()) {
      evaluate(context, ""); // Builds the interpreter, which is start-up.
      request.timed(() -> request.respond(evaluate(context, script)));
    }
  }

  private static String evaluate(Context context, String script) {
    try {
      return Native.evalSmtlib2String(context.nCtx(), script);
    } catch (Z3Exception e) {
      return String.valueOf(e.getMessage()); // All responses, the error among them.
    }
  }
}
