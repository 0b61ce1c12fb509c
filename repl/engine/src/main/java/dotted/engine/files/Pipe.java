package dotted.engine.files;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.engine.answer.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream of text, such as standard input, decoded as a file is. It gives at once the lines that
 * have arrived.
 */
public final class Pipe {
  private static final int BLOCK = 4096;

  /** An endless writer is answered in portions of this many bytes. */
  private static final int PORTION = 8 << 20;

  /** How long a writer of whole blocks, such as cat, is given to refill the pipe. */
  private static final long REFILL_NANOS = 30_000_000;

  private final InputStream in;
  private byte[] unfinishedLine = new byte[0];
  private @Nullable Charset form;
  private boolean begun;
  private boolean afterReturn;
  private boolean ended;

  public Pipe(InputStream in) {
    this.in = in;
  }

  public boolean hasEnded() {
    return ended;
  }

  /**
   * Waits for a whole line or the end, and gives it with all whole lines that are already behind
   * it.
   */
  public String read(Charset codePage, Budget budget) {
    ByteArrayOutputStream arrived = new ByteArrayOutputStream();
    arrived.writeBytes(unfinishedLine);
    byte[] bytes;
    int end;
    do {
      drain(arrived);
      bytes = arrived.toByteArray();
      form = form == null && (bytes.length > 2 || ended) ? Encodings.unicodeForm(bytes) : form;
      end = ended ? bytes.length : form == null ? 0 : afterLastBreak(bytes, form);
      budget.check(Limit.FILE_SIZE, bytes.length - (long) end);
    } while (end == 0 && !ended);
    unfinishedLine = Arrays.copyOfRange(bytes, end, bytes.length);
    return decode(Arrays.copyOf(bytes, end), Objects.requireNonNull(form), codePage);
  }

  private String decode(byte[] lines, Charset unicode, Charset codePage) {
    // The two halves of a CRLF may arrive apart.
    boolean halfBreak = afterReturn && standsAt(lines, 0, "\n".getBytes(unicode));
    byte[] carriageReturn = "\r".getBytes(unicode);
    afterReturn = standsAt(lines, lines.length - carriageReturn.length, carriageReturn);
    String text = Encodings.decode(lines, unicode, codePage);
    if (!begun) {
      begun = true;
      Encodings.requirePlain(text, "the input", null);
    }
    return halfBreak ? text.substring(1) : text;
  }

  private void drain(ByteArrayOutputStream arrived) {
    byte[] block = new byte[BLOCK];
    int before = arrived.size();
    try {
      do {
        int count = in.read(block);
        ended = count < 0;
        arrived.write(block, 0, Math.max(0, count));
        if (!ended && arrived.size() - before >= BLOCK && in.available() == 0) {
          LockSupport.parkNanos(REFILL_NANOS);
        }
      } while (!ended && in.available() > 0 && arrived.size() - before < PORTION);
    } catch (IOException e) {
      throw new Failure(
          "cannot read the input: " + e.getMessage(), "Name a file, or pipe text in.");
    }
  }

  private static int afterLastBreak(byte[] bytes, Charset unicode) {
    byte[] feed = "\n".getBytes(unicode);
    byte[] carriageReturn = "\r".getBytes(unicode);
    int end = bytes.length - bytes.length % feed.length;
    while (end > 0
        && !standsAt(bytes, end - feed.length, feed)
        && !standsAt(bytes, end - feed.length, carriageReturn)) {
      end -= feed.length;
    }
    return end;
  }

  private static boolean standsAt(byte[] bytes, int at, byte[] unit) {
    return at >= 0
        && at + unit.length <= bytes.length
        && Arrays.equals(bytes, at, at + unit.length, unit, 0, unit.length);
  }
}
