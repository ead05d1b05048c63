package org.tritwise.core.internal.smtlib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.util.Names;

/** Reads one term. Its open parentheses are frames on the heap, so any depth works. */
final class TermReader {
  private static final int[] NO_INDICES = {};

  /** Each hint scans all names, so a script full of unknown ones gets only the first few. */
  private static final int MAX_HINTS = 20;

  private enum Awaits {
    OPERAND,
    BOUND_VALUE,
    LET_BODY,
    FORALL_BODY,
    EXISTS_BODY,
    ANNOTATED
  }

  private static final class Frame {
    final @Nullable Frame outer;
    final long position;
    Awaits awaits;
    @Nullable Operator operator;
    int[] indices = NO_INDICES;
    List<Term> variables = List.of();

    /** Where this frame's values start; for the body of a binder, where its bindings do. */
    int base;

    Frame(@Nullable Frame outer, long position, Awaits awaits, int base) {
      this.outer = outer;
      this.position = position;
      this.awaits = awaits;
      this.base = base;
    }
  }

  private record Shadow(Symbol symbol, @Nullable Term hidden) {}

  private final Lexer lexer;
  private final Terms terms;
  private final Declarations declarations;
  private final Meter meter;

  private @Nullable Frame top;
  private Term[] values = new Term[16];
  private int valueCount;
  private int mostValues;

  /** The names of the lets whose values are being read; they bind all at once afterwards. */
  private final List<Symbol> pendingNames = new ArrayList<>();

  private final List<Shadow> bindings = new ArrayList<>();
  private long binder;

  /** The variables of the open quantifiers. */
  private final Set<Term> quantified = new HashSet<>();

  /** While the body of a function with parameters is read: the calls that it makes of others. */
  private @Nullable Map<Term, Macro.Call> calls;

  private int hints;

  TermReader(Lexer lexer, Terms terms, Declarations declarations, Meter meter) {
    this.lexer = lexer;
    this.terms = terms;
    this.declarations = declarations;
    this.meter = meter;
  }

  /**
   * Reads a term in which the names stand for the parameters. If there are any, it has placeholders
   * for calls of defined functions, which are added to {@code deferred}.
   */
  Term read(List<Symbol> names, List<Term> parameters, Map<Term, Macro.Call> deferred)
      throws IOException {
    try {
      calls = names.isEmpty() ? null : deferred;
      binder++;
      for (int i = 0; i < names.size(); i++) {
        bind(names.get(i), parameters.get(i), lexer.position());
      }
      while (true) {
        meter.tick(8);
        Term term = step();
        while (term != null) {
          if (top == null) {
            return term;
          }
          term = deliver(top, term);
        }
      }
    } finally {
      unbindFrom(0);
      pendingNames.clear();
      quantified.clear();
      Arrays.fill(values, 0, mostValues, null);
      mostValues = 0;
      valueCount = 0;
      top = null;
      calls = null;
    }
  }

  /** Reads on to the end of a term, which it gives, or to the start of an inner one. */
  private @Nullable Term step() throws IOException {
    Token token = lexer.next();
    if (token == Token.SYMBOL) {
      return resolve(lexer.symbol());
    } else if (token == Token.OPEN) {
      return open();
    } else if (token == Token.CLOSE && top != null && top.operator != null) {
      return apply(top, top.operator);
    } else if (token == Token.LITERAL) {
      meter.tick(lexer.length());
      return terms.constant(Literals.binaryOrHex(lexer));
    } else if (token == Token.NUMERAL) {
      throw lexer.error("integers are not supported: write a bit-vector as (_ bvN width)");
    }
    throw lexer.unexpected("a term");
  }

  private @Nullable Term open() throws IOException {
    long position = lexer.position();
    Token head = lexer.next();
    if (head == Token.OPEN) {
      openIndexed(position);
    } else if (head != Token.SYMBOL) {
      throw lexer.unexpected("an operator");
    } else if (lexer.is("_")) {
      return terms.constant(Literals.decimal(lexer, meter));
    } else if (lexer.is("let")) {
      lexer.expect(Token.OPEN, "a list of bindings");
      nextBinding(push(position, Awaits.BOUND_VALUE));
    } else if (lexer.is("!")) {
      push(position, Awaits.ANNOTATED);
    } else if (lexer.is("as")) {
      return qualified(position);
    } else if (lexer.is("forall") || lexer.is("exists")) {
      openQuantifier(push(position, lexer.is("forall") ? Awaits.FORALL_BODY : Awaits.EXISTS_BODY));
    } else {
      push(position, Awaits.OPERAND).operator = operator(lexer.symbol());
    }
    return null;
  }

  private Frame push(long position, Awaits awaits) {
    top = new Frame(top, position, awaits, valueCount);
    return top;
  }

  /** Binds fresh variables, so that none can capture a name that a let or a definition used. */
  private void openQuantifier(Frame frame) throws IOException {
    frame.base = bindings.size();
    binder++;
    frame.variables = new ArrayList<>();
    lexer.expect(Token.OPEN, "a list of variables");
    do {
      meter.tick(8);
      lexer.expect(Token.OPEN, "a variable such as (name sort)");
      Symbol name = lexer.name("a name to bind");
      long position = lexer.position();
      Term variable = terms.freshVariable(name.name, SortReader.read(lexer));
      bind(name, variable, position);
      frame.variables.add(variable);
      quantified.add(variable);
      lexer.close();
    } while (lexer.peek() != Token.CLOSE);
    lexer.close();
  }

  private Term closeQuantifier(Frame frame, Term body) throws IOException {
    lexer.close();
    for (Term variable : frame.variables) {
      quantified.remove(variable);
    }

    unbindFrom(frame.base);

    top = frame.outer;
    try {
      return frame.awaits == Awaits.FORALL_BODY
          ? terms.forall(frame.variables, body)
          : terms.exists(frame.variables, body);
    } catch (IllegalArgumentException e) {
      throw lexer.error(frame.position, String.valueOf(e.getMessage()));
    }
  }

  private void openIndexed(long position) throws IOException {
    if (lexer.next() != Token.SYMBOL || !lexer.is("_")) {
      throw lexer.unexpected("an indexed operator such as (_ extract 7 0)");
    }
    Symbol name = lexer.name("an indexed operator");
    if (name.builtIn == null || !name.builtIn.isIndexed()) {
      throw lexer.error("unknown indexed operator " + name);
    }
    Frame frame = push(position, Awaits.OPERAND);
    frame.operator = name.builtIn;
    int first = lexer.numeral("an index");
    boolean single = lexer.peek() != Token.NUMERAL;
    frame.indices = single ? new int[] {first} : new int[] {first, lexer.numeral("an index")};
    lexer.close();
  }

  private Term qualified(long position) throws IOException {
    Term term = resolve(lexer.name("a name"));
    Sort sort = SortReader.read(lexer);
    if (!sort.equals(term.sort())) {
      throw lexer.error(position, "the term has sort " + term.sort() + ", not " + sort);
    }
    lexer.close();
    return term;
  }

  private Term apply(Frame frame, Operator operator) {
    Term[] operands = new Term[valueCount - frame.base];
    System.arraycopy(values, frame.base, operands, 0, operands.length);
    valueCount = frame.base;
    top = frame.outer;
    try {
      if (calls != null && operator instanceof Macro macro) {
        Term placeholder = terms.freshVariable("call", macro.body.sort());
        calls.put(placeholder, macro.call(operands));
        return placeholder;
      }
      return operator.apply(terms, frame.indices, operands);
    } catch (IllegalArgumentException e) {
      throw lexer.error(frame.position, String.valueOf(e.getMessage()));
    }
  }

  /** Hands a term to the frame that waits for it, and gives the frame's term if that ends it. */
  private @Nullable Term deliver(Frame frame, Term term) throws IOException {
    if (frame.awaits == Awaits.OPERAND || frame.awaits == Awaits.BOUND_VALUE) {
      if (valueCount == values.length) {
        values = Arrays.copyOf(values, 2 * valueCount);
      }
      values[valueCount++] = term;
      mostValues = Math.max(mostValues, valueCount);
      if (frame.awaits == Awaits.BOUND_VALUE) {
        lexer.close();
        nextBinding(frame);
      }
      return null;
    }
    if (frame.awaits == Awaits.FORALL_BODY || frame.awaits == Awaits.EXISTS_BODY) {
      return closeQuantifier(frame, term);
    }
    if (frame.awaits == Awaits.LET_BODY) {
      lexer.close();
      unbindFrom(frame.base);
    } else {
      readAttributes(term);
    }
    top = frame.outer;
    return term;
  }

  private void nextBinding(Frame let) throws IOException {
    Token token = lexer.next();
    if (token == Token.OPEN) {
      pendingNames.add(lexer.name("a name to bind"));
      return;
    }
    if (token != Token.CLOSE) {
      throw lexer.unexpected("a binding such as (name term)");
    }
    int firstBinding = bindings.size();
    binder++;
    while (valueCount > let.base) {
      bind(pendingNames.remove(pendingNames.size() - 1), values[--valueCount], let.position);
    }
    let.base = firstBinding;
    let.awaits = Awaits.LET_BODY;
  }

  private void bind(Symbol name, Term value, long position) {
    if (name.binder == binder) {
      throw lexer.error(position, name + " is bound twice");
    }
    bindings.add(new Shadow(name, name.local));
    name.binder = binder;
    name.local = value;
  }

  private void unbindFrom(int first) {
    while (bindings.size() > first) {
      Shadow shadow = bindings.remove(bindings.size() - 1);
      shadow.symbol().local = shadow.hidden();
    }
  }

  private void readAttributes(Term term) throws IOException {
    while (lexer.peek() == Token.KEYWORD) {
      lexer.next();
      if (lexer.is(":named")) {
        label(lexer.name("a name"), term);
      } else if (lexer.peek() != Token.KEYWORD && lexer.peek() != Token.CLOSE) {
        lexer.skipValue();
      }
    }
    lexer.expect(Token.CLOSE, "an attribute or ')'");
  }

  private void label(Symbol name, Term term) {
    if (calls != null) {
      throw lexer.error(":named cannot be used in a function with parameters");
    }
    if (usesBoundVariable(term)) {
      throw lexer.error(":named cannot name a term that uses a quantified variable");
    }
    Object meaning = Symbol.Refused.DECLARATION;
    try {
      Declarations.checkFree(lexer, lexer.position(), name);
      meaning = term;
    } finally {
      declarations.add(name, Declarations.Kind.LABEL, meaning);
    }
  }

  private boolean usesBoundVariable(Term term) {
    if (quantified.isEmpty()) {
      return false;
    }
    Map<Term, Boolean> subterms = new HashMap<>();
    term.fold(
        subterms,
        subterm -> {
          meter.tick(8);
          return quantified.contains(subterm);
        });
    return subterms.containsValue(true);
  }

  private Term resolve(Symbol name) {
    if (name.local != null) {
      return name.local;
    } else if (name.global instanceof Term term) {
      return term;
    } else if (name.name.equals("true") || name.name.equals("false")) {
      return terms.bool(name.name.equals("true"));
    } else if (name.global instanceof Operator || (name.global == null && name.builtIn != null)) {
      throw lexer.error(name + " needs operands");
    }
    throw unknown(name);
  }

  private Operator operator(Symbol name) {
    if (name.local == null && name.global instanceof Operator defined) {
      return defined;
    } else if (name.builtIn != null && (name.global == null || name.global instanceof Term)) {
      return name.builtIn;
    } else if (name.local != null || name.global instanceof Term) {
      throw lexer.error(name + " takes no operands");
    }
    throw unknown(name);
  }

  private ScriptError unknown(Symbol name) {
    if (name.global != null) {
      return lexer.error(name + " cannot be used: its declaration was refused");

    } else if (lexer.is("select") || lexer.is("store")) {
      return lexer.error("arrays are not supported");
    }
    String nearest = hints++ < MAX_HINTS ? lexer.symbols().nearest(name.name) : null;
    String hint = nearest == null ? "" : "; did you mean " + Names.symbol(nearest) + "?";
    return lexer.error("unknown symbol " + name + hint);
  }
}
