package dotted.kernel;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.jspecify.annotations.Nullable;

/**
 * Runs textbook cells in a workspace of its own while the kernel has nothing to do, so that the
 * first real cell finds the code loaded and compiled. A request waits for one short step at most.
 */
final class WarmUp {
  /** How long the shell channel must be silent before a step is taken. */
  static final int QUIET_MILLIS = 5;

  private static final int ROUNDS = 3;
  private static final List<String> CELLS =
      List.of(
          ":grammar g\nE → E + T | T\nT → T * F | F\nF → ( E ) | id",
          ":table lalr",
          ":table slr",
          ":first\n:follow",
          ":closure\n:goto I0 E",
          ":items",
          ":parse id*id",
          ":table ll1",
          ":table lr1",
          ":table nothing");

  private final Frames frames;
  private @Nullable DottedKernel kernel;
  private int steps;

  WarmUp(Frames frames) {
    this.frames = frames;
  }

  /** Takes the next cell all the way from frames to frames; false if none was left. */
  @SuppressWarnings("unchecked") // The type of the message is given just above the cast.
  boolean step() {
    if (steps == ROUNDS * CELLS.size()) {
      return false;
    }
    JsonObject content = new JsonObject();
    content.addProperty("code", CELLS.get(steps++ % CELLS.size()));
    if (kernel == null) {
      kernel = new DottedKernel(new History(), () -> {});
    }
    Request request =
        Objects.requireNonNull(
            frames.decode(frames.encode(List.of(), "execute_request", new JsonObject(), content)));
    Replies replies = new Replies(request, frames, message -> {}, message -> {});
    kernel.execute(replies, (Message<ExecuteRequest>) request.message());
    replies.finish(kernel.count());
    return true;
  }
}
