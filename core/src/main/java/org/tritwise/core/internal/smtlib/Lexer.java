package org.tritwise.core.internal.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.util.Names;

/**
 * Splits a script into tokens. It never waits for input beyond a closing parenthesis, so a client
 * on a pipe gets its reply. Bad text becomes a token too, so that a faulty command can be skipped.
 */
public final class Lexer {
  private static final int FIRST_BUFFER = 1024;
  private static final int FULL_BUFFER = 1 << 16;
  private static final int MAX_QUOTED_IN_MESSAGE = 60;

  private static final int DIGIT = 0;
  private static final int PLAIN = 1;
  private static final int FOREIGN = 3;
  private static final int DELIMITER = 4;
  private static final byte[] CLASSES = byteClasses();

  private final InputStream in;
  private final String source;
  private final SymbolTable symbols = new SymbolTable();

  private byte[] buffer = new byte[FIRST_BUFFER];
  private int start;
  private int next;
  private int limit;
  private boolean ended;

  private int line = 1;

  /** The index that column 1 would have if each character of the line so far were one byte. */
  private long lineStart;

  private boolean afterReturn;

  /** The current token's line above its column. Reading can fail before there is a token. */
  private long position = 1L << 32 | 1;

  private Token token = Token.END;
  private boolean repeat;
  private int depth;
  private @Nullable Transcript transcript;
  private @Nullable Transcript command;

  /** Reads a script in any supported encoding; {@code source} names it in errors. */
  public Lexer(InputStream saved, String source) throws IOException {
    this.in = Encoding.open(saved);
    this.source = source;
  }

  private static byte[] byteClasses() {
    byte[] classes = new byte[256];
    for (int c = 0; c < classes.length; c++) {
      if (isBlank(c) || "()\";|".indexOf(c) >= 0) {
        classes[c] = DELIMITER;
      } else {
        classes[c] = (byte) (c >= '0' && c <= '9' ? DIGIT : Names.isPlain(c) ? PLAIN : FOREIGN);
      }
    }
    return classes;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Moves to the next token. */
  public Token next() throws IOException {
    if (repeat) {
      repeat = false;
      return token;
    }
    boolean outside = depth == 0;
    token = scan();
    if (transcript != null) {
      transcript.add(token, text());
    }
    if (command != null) {
      command = outside ? new Transcript() : command;
      command.add(token, text());
    }
    return token;
  }

  /** The token that {@link #next()} will give; it becomes the current one. */
  public Token peek() throws IOException {
    Token ahead = next();
    repeat = true;
    return ahead;
  }

  /** Moves to the next token, which must be of a kind that {@code wanted} describes. */
  public void expect(Token kind, String wanted) throws IOException {
    if (next() != kind) {
      throw unexpected(wanted);
    }
  }

  /** Reads a closing parenthesis. */
  public void close() throws IOException {
    expect(Token.CLOSE, "')'");
  }

  /** Reads a numeral that fits an int. */
  public int numeral(String wanted) throws IOException {
    expect(Token.NUMERAL, wanted);
    long value = 0;
    for (int i = start; i < next; i++) {
      value = 10 * value + buffer[i] - '0';
      if (value > Integer.MAX_VALUE) {
        throw error(abbreviate(text()) + " is too large for " + wanted);
      }
    }
    return (int) value;
  }

  /** Skips one token, or one list with all that it holds. */
  void skipValue() throws IOException {
    int outer = next() == Token.OPEN ? depth - 1 : depth;
    while (depth > outer && token != Token.END) {
      next();
    }
  }

  /** Skips what is left of the current command, which must be closed. */
  public void skipArguments() throws IOException {
    skipCommand();
    if (depth > 0) {
      throw unexpected("')'");
    }
  }

  /** After an error, skips the rest of the command, or the run of words outside any command. */
  void recover() throws IOException {
    if (depth > 0 || token == Token.CLOSE) {
      skipCommand();
      return;
    }
    while (peek() != Token.OPEN && token != Token.END) {
      next();
    }
  }

  private void skipCommand() throws IOException {
    repeat = false;
    transcript = null;
    while (depth > 0 && token != Token.END && token != Token.UNCLOSED) {
      next();
    }
  }

  /** Starts to record tokens, with the one just peeked at. */
  public void startTranscript() {
    transcript = new Transcript();
    transcript.add(token, text());
  }

  /** The tokens recorded, without comments and with single spaces. */
  public String endTranscript() {
    String recorded = String.valueOf(transcript);
    transcript = null;
    return recorded;
  }

  /** Makes {@link #command()} available, which slows reading down. */
  public void recordCommands() {
    command = new Transcript();
  }

  /** The current command as far as it was read, without comments and with single spaces. */
  public String command() {
    return String.valueOf(command);
  }

  /** The current token as it was written. */
  public String text() {
    return Encoding.decode(buffer, start, next);
  }

  /** The line and column of the current token, packed for {@link #error(long, String)}. */
  public long position() {
    return position;
  }

  /** An error at the current token. */
  public ScriptError error(String cause) {
    return error(position, cause);
  }

  /** An error at an earlier token. */
  public ScriptError error(long at, String cause) {
    return new ScriptError(source + ":" + (at >>> 32) + ":" + (int) at + ": " + cause);
  }

  /** An error that sets the current token against what should stand there. */
  public ScriptError unexpected(String wanted) {
    if (token == Token.UNCLOSED) {
      return error("the input ends before the closing " + (char) buffer[start]);
    }
    String found = token == Token.END ? "the end of the input" : "'" + visible(text()) + "'";
    return error("expected " + wanted + ", but found " + found);
  }

  Symbol name(String wanted) throws IOException {
    expect(Token.SYMBOL, wanted);
    return symbol();
  }

  /** The current token, which is a symbol, without its bars. */
  Symbol symbol() {
    if (buffer[start] != '|') {
      return symbols.intern(buffer, start, next);
    }
    for (int i = start; i < next; i++) {
      if (buffer[i] < 0) {
        byte[] utf8 = text().getBytes(UTF_8);
        return symbols.intern(utf8, 1, utf8.length - 1);
      }
    }
    return symbols.intern(buffer, start + 1, next - 1);
  }

  /** Whether the current token is this reserved word, which bars would make an ordinary name. */
  public boolean is(String word) {
    boolean same = length() == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = buffer[start + i] == word.charAt(i);
    }
    return same;
  }

  boolean isInCommand() {
    return depth > 0;
  }

  int length() {
    return next - start;
  }

  int byteAt(int index) {
    return buffer[start + index];
  }

  SymbolTable symbols() {
    return symbols;
  }

  static String abbreviate(String text) {
    return text.length() <= MAX_QUOTED_IN_MESSAGE
        ? text
        : text.substring(0, MAX_QUOTED_IN_MESSAGE) + "...";
  }

  /** Spells out characters that a reader could not see or tell from ASCII. */
  private static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (char c : abbreviate(text).toCharArray()) {
      boolean ascii = c >= ' ' && c <= '~';
      shown.append(ascii ? c : "<U+" + HexFormat.of().withUpperCase().toHexDigits(c) + ">");
    }
    return shown.toString();
  }

  private Token scan() throws IOException {
    boolean more = skipBlanks();
    position = (long) line << 32 | Math.min(start - lineStart + 1, Integer.MAX_VALUE);
    if (!more) {
      return Token.END;
    }
    afterReturn = false;
    int first = buffer[next++];
    switch (first) {
      case '(' -> {
        depth++;
        return Token.OPEN;
      }
      case ')' -> {
        depth = Math.max(depth - 1, 0);
        return Token.CLOSE;
      }
      case '|' -> {
        return scanUpTo('|') ? Token.SYMBOL : Token.UNCLOSED;
      }
      case '"' -> {
        return scanString();
      }
      default -> {
        return scanWord(first);
      }
    }
  }

  private boolean skipBlanks() throws IOException {
    boolean inComment = false;
    for (start = next; hasByte(); start = ++next) {
      int c = buffer[next];
      if (c == '\n' || c == '\r') {
        inComment = false;
        endLine(c);
      } else if (c == ';' || inComment || isBlank(c)) {
        inComment |= c == ';';
        afterReturn = false;
      } else {
        return true;
      }
    }
    return false;
  }

  private void endLine(int c) {
    if (c == '\r' || !afterReturn) {
      line++;
    }
    afterReturn = c == '\r';
    lineStart = next + 1L;
  }

  private Token scanWord(int first) throws IOException {
    int rest = DIGIT;
    for (; hasByte(); next++) {
      int kind = CLASSES[buffer[next] & 0xff];
      if (kind == DELIMITER) {
        break;
      }
      rest |= kind;
    }
    if (first == '#') {
      return Token.LITERAL;
    }
    if (first == ':') {
      return Token.KEYWORD;
    }
    int kind = CLASSES[first & 0xff];
    if (kind == DIGIT) {
      return rest == DIGIT ? Token.NUMERAL : Token.OTHER;
    }
    return (kind | rest) == PLAIN ? Token.SYMBOL : Token.OTHER;
  }

  private Token scanString() throws IOException {
    while (scanUpTo('"')) {
      if (!hasByte() || buffer[next] != '"') {
        return Token.STRING;
      }
      next++;
    }
    return Token.UNCLOSED;
  }

  private boolean scanUpTo(char closing) throws IOException {
    for (; hasByte(); next++) {
      int c = buffer[next];
      if (c == '\n' || c == '\r') {
        endLine(c);
        continue;
      }
      afterReturn = false;
      if (c == closing) {
        next++;
        return true;
      }
      boolean continuesCharacter = (c & 0xc0) == 0x80 && buffer[next - 1] < 0;
      lineStart += continuesCharacter ? 1 : 0;
    }
    return false;
  }

  private boolean hasByte() throws IOException {
    return next < limit || fill();
  }

  /** Reads more input behind the current token. The buffer grows only if the script is long. */
  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (limit == buffer.length) {
      if (buffer.length < FULL_BUFFER || start < buffer.length / 2) {
        buffer = Arrays.copyOf(buffer, (int) Math.min(2L * buffer.length, Integer.MAX_VALUE));
      }
      System.arraycopy(buffer, start, buffer, 0, limit - start);
      next -= start;
      limit -= start;
      lineStart -= start;
      start = 0;
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    ended = count <= 0;
    limit += Math.max(count, 0);
    return !ended;
  }
}
