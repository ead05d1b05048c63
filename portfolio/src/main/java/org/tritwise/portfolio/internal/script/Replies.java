package org.tritwise.portfolio.internal.script;

import org.tritwise.core.Result;
import org.tritwise.core.internal.util.Names;

/** The replies that the interpreter and its callers spell alike. */
public final class Replies {
  private Replies() {}

  /** Reports an error; its reply is one line. */
  public static void error(ScriptListener listener, String message) {
    listener.error(message);
    listener.reply("(error " + Names.string(message.replace('\n', ' ').replace('\r', ' ')) + ")");
  }

  static void result(ScriptListener listener, Result result) {
    listener.result(result);
    listener.reply(result.answer().toString());
  }
}
