package org.tritwise.portfolio.internal.script;

import org.tritwise.core.Result;
import org.tritwise.core.internal.util.Names;

/** The replies that the interpreter and its callers spell alike. */
public final class Replies {
  private Replies() {}

  /** Reports an error; its reply is one line. */
  public static void error(ScriptListener listener, String message) {
    listener.error(message);
    String line = balanced(message.replace('\n', ' ').replace('\r', ' '));
    listener.reply("(error " + Names.string(line) + ")");
  }

  /** Some clients count parentheses to find a reply's end, those inside a string too. */
  private static String balanced(String message) {
    if (isBalanced(message)) {
      return message;
    }
    String spelled =
        message.replace("'('", "an opening parenthesis").replace("')'", "a closing parenthesis");
    return isBalanced(spelled) ? spelled : spelled.replace('(', '[').replace(')', ']');
  }

  private static boolean isBalanced(String text) {
    return text.replace("(", "").length() == text.replace(")", "").length();
  }

  static void result(ScriptListener listener, Result result) {
    listener.result(result);
    listener.reply(result.answer().toString());
  }
}
