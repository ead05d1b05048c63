package org.tritwise.ls.internal.state;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Header;
import org.tritwise.ls.internal.circuit.Values;

/**
 * The current value of every gate, and the roots that are false.
 *
 * <p>After a variable changes, a gate is evaluated only if an operand changed, and only once: gates
 * wait in a bit set and leave it in topological order. A second bit set marks the blocks of the
 * first that are in use, so the cost follows the cone and not the formula.
 */
public final class State {
  public final Values values;

  public final FalseRoots falseRoots;

  public final Circuit circuit;
  private final int[] code;
  private final int[] readerStart;
  private final int[] otherReaders;
  private final long[] neighbours;
  private final long[] narrow;
  private final WideEvaluator wideEvaluator;
  private final Meter meter;

  /** For a long conjunction, how many operands are false; zero for other gates. */
  private final int[] falseOperands;

  private final long[] waiting;
  private final long[] waitingBlocks;
  private long updates;

  /** The gates that the last assignment changed, and their values before it. */
  private final int[] trail;

  private final long[] narrowBefore;
  private final Values wideBefore;
  private int trailSize;

  private long wideWork;

  /** Takes over {@code start}, which must hold the values of variables and constants. */
  public State(Readers readers, Values start, Meter meter) {
    this.meter = meter;
    circuit = readers.circuit;
    code = circuit.code;
    readerStart = readers.start;
    otherReaders = readers.others;
    neighbours = readers.neighbours;
    values = start;
    narrow = values.narrow;
    wideEvaluator = new WideEvaluator(circuit, values, meter);
    falseRoots = new FalseRoots(circuit.roots, 2 * circuit.size());
    falseOperands = new int[circuit.size()];
    waiting = new long[(circuit.size() >> 6) + 1];
    waitingBlocks = new long[(waiting.length >> 6) + 1];
    trail = new int[circuit.size()];
    narrowBefore = new long[trail.length];
    wideBefore = circuit.maxWidth > 64 ? new Values(circuit) : values;

    long[] cell = new long[1];
    for (int gate = 0; gate < circuit.size(); gate++) {
      meter.tick(4);
      values.setGate(
          gate, circuit.arity(gate) == 0 ? values.words(2 * gate, cell) : initial(gate, cell));
      int header = code[4 * gate];
      if ((header & Header.IS_ROOT) != 0 && narrow[2 * gate] == 0) {
        falseRoots.toggle(2 * gate);
      }
      if ((header & Header.IS_NEGATED_ROOT) != 0 && narrow[2 * gate] != 0) {
        falseRoots.toggle(2 * gate + 1);
      }
    }
  }

  /** How many gates were evaluated again so far. */
  public long updates() {
    return updates;
  }

  /** What wide gates cost beyond one update each, in updates. */
  public long wideWork() {
    return wideWork;
  }

  public int falseOperands(int conjunction) {
    return circuit.isLongConjunction(conjunction)
        ? falseOperands[conjunction]
        : countFalse(conjunction);
  }

  private int countFalse(int conjunction) {
    int count = 0;
    for (int i = 0; i < circuit.arity(conjunction); i++) {
      count += 1 - (int) narrow[circuit.operand(conjunction, i)];
    }
    return count;
  }

  /** Gives a variable a value that differs from its current one, and updates its cone. */
  public void assign(int variable, long[] value) {
    trailSize = 0;
    remember(variable);
    values.setGate(variable, value);
    announce(variable, code[4 * variable], value[0]);
    waiting[variable >> 6] |= neighbours[variable] & ~Readers.HAS_OTHERS;
    waitingBlocks[variable >> 12] |= 1L << (variable >> 6);
    int visited = 0;
    for (int group = variable >> 12, last = circuit.lastOfCone(variable) >> 12;
        group <= last;
        group++) {
      for (long blocks; (blocks = waitingBlocks[group]) != 0; ) {
        int block = group << 6 | Long.numberOfTrailingZeros(blocks);
        visited += updateBlock(block);
        waitingBlocks[group] &= ~(1L << block);
      }
    }
    updates += visited;
    meter.tick(visited);
  }

  /** Takes back the last assignment, which is cheaper than evaluating its cone again. */
  public void undo() {
    for (int i = 0; i < trailSize; i++) {
      int gate = trail[i];
      int width = circuit.width(gate);
      if (width > 64) {
        values.setGate(gate, wideBefore.wide(2 * gate));
      } else {
        narrow[2 * gate] = narrowBefore[i];
        narrow[2 * gate + 1] = narrowBefore[i] ^ -1L >>> -width;
      }
      if (width == 1) {
        toggleRoots(gate, code[4 * gate]);
        int direction = 2 * (int) narrowBefore[i] - 1;
        for (int j = readerStart[gate], end = readerStart[gate + 1]; j < end; j++) {
          falseOperands[otherReaders[j] >>> 2] += direction * (otherReaders[j] << 30 >> 30);
        }
      }
    }
    trailSize = 0;
  }

  private void remember(int gate) {
    trail[trailSize] = gate;
    narrowBefore[trailSize++] = narrow[2 * gate];
    if (circuit.width(gate) > 64) {
      Words.copy(wideBefore.wide(2 * gate), values.wide(2 * gate), circuit.width(gate));
    }
  }

  /** Updates the waiting gates of one block of 64, and returns how many there were. */
  private int updateBlock(int block) {
    int visited = 0;
    for (long gates = waiting[block]; gates != 0; visited++) {
      int gate = block << 6 | Long.numberOfTrailingZeros(gates);
      int header = code[4 * gate];
      gates &= gates - 1;
      if (Header.opcode(header) == Header.WIDE ? updateWide(gate) : updateNarrow(gate, header)) {
        gates |= neighbours[gate] & ~Readers.HAS_OTHERS;
        if ((neighbours[gate] & Readers.HAS_OTHERS) != 0) {
          waiting[block] = gates;
          announce(gate, header, narrow[2 * gate]);
          gates = waiting[block];
        }
      }
    }
    waiting[block] = 0;
    return visited;
  }

  private boolean updateNarrow(int gate, int header) {
    long mask = Header.mask(header);
    long value = evaluate(gate, header) & mask;
    long before = narrow[2 * gate];
    if (value == before) {
      return false;
    }
    trail[trailSize] = gate;
    narrowBefore[trailSize++] = before;
    narrow[2 * gate] = value;
    narrow[2 * gate + 1] = value ^ mask;
    return true;
  }

  private boolean updateWide(int gate) {
    chargeWide(gate);
    long[] result = wideEvaluator.evaluate(gate);
    boolean changes = !values.holds(2 * gate, result);
    if (changes) {
      remember(gate);
      values.setGate(gate, result);
    }
    return changes;
  }

  /** The result of a narrow gate; bits above its width are arbitrary. */
  private long evaluate(int gate, int header) {
    long a = narrow[code[4 * gate + 1]];
    long b = narrow[code[4 * gate + 2]];
    int c = code[4 * gate + 3];
    return switch (Header.opcode(header)) {
      case Header.LONG_CONJUNCTION -> (falseOperands[gate] - 1) >>> 31;
      case Header.AND -> a & b;
      case Header.AND_OF_THREE -> a & b & narrow[c];
      case Header.XOR -> a ^ b;
      case Header.ADD -> a + b;
      case Header.MUL -> a * b;
      case Header.UDIV -> b == 0 ? -1L : Long.divideUnsigned(a, b);
      case Header.UREM -> b == 0 ? a : Long.remainderUnsigned(a, b);
      case Header.SHL -> a << b & isZero(b >>> 6) << 63 >> 63;
      case Header.LSHR -> a >>> b & isZero(b >>> 6) << 63 >> 63;
      case Header.ASHR -> a << c >> c >> (b | (isZero(b >>> 6) - 1));
      case Header.EQ -> isZero(a ^ b);
      case Header.ULT -> isBelow(a, b);
      case Header.SLT -> isBelow((a << c) ^ Long.MIN_VALUE, (b << c) ^ Long.MIN_VALUE);
      case Header.CONCAT -> a << c | b;
      case Header.EXTRACT -> a >>> c;
      case Header.SIGN_EXTEND -> a << c >> c;
      default -> (b & -a) | (narrow[c] & (a - 1));
    };
  }

  // Comparisons of search values are unpredictable, so these two avoid a branch.
  private static long isZero(long a) {
    return (~a & (a - 1)) >>> 63;
  }

  private static long isBelow(long a, long b) {
    return ((~a & b) | (~(a ^ b) & (a - b))) >>> 63;
  }

  /**
   * Wakes the readers that are not neighbours; a long conjunction only if its result may change.
   */
  private void announce(int gate, int header, long value) {
    if ((header & (Header.IS_ROOT | Header.IS_NEGATED_ROOT)) != 0) {
      toggleRoots(gate, header);
    }
    int direction = 2 * (int) value - 1;
    for (int i = readerStart[gate], end = readerStart[gate + 1]; i < end; i++) {
      int entry = otherReaders[i];
      int reader = entry >>> 2;
      int before = falseOperands[reader];
      int after = before + direction * (entry << 30 >> 30);
      falseOperands[reader] = after;
      long wakes = (Math.min(before, after) - 1L) >>> 63;
      waiting[reader >>> 6] |= wakes << reader;
      waitingBlocks[reader >>> 12] |= wakes << (reader >>> 6);
    }
  }

  private void toggleRoots(int gate, int header) {
    if ((header & Header.IS_ROOT) != 0) {
      falseRoots.toggle(2 * gate);
    }
    if ((header & Header.IS_NEGATED_ROOT) != 0) {
      falseRoots.toggle(2 * gate + 1);
    }
  }

  private long[] initial(int gate, long[] cell) {
    if (circuit.isWide(gate)) {
      chargeWide(gate);
      return wideEvaluator.evaluate(gate);
    }
    falseOperands[gate] = circuit.isLongConjunction(gate) ? countFalse(gate) : 0;
    int header = code[4 * gate];
    cell[0] = evaluate(gate, header) & Header.mask(header);
    return cell;
  }

  private void chargeWide(int gate) {
    long cost = circuit.cost(gate);
    wideWork += cost;
    meter.tick(cost);
  }
}
