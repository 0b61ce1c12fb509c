package dotted.kernel;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.dflib.jjava.jupyter.channels.JupyterSocket;
import org.dflib.jjava.jupyter.channels.ShellChannel;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.channels.StdinChannel;
import org.dflib.jjava.jupyter.kernel.ExpressionValue;
import org.dflib.jjava.jupyter.kernel.history.HistoryEntry;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.KernelTimestamp;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageContext;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.adapters.ExpressionValueAdapter;
import org.dflib.jjava.jupyter.messages.adapters.HistoryEntryAdapter;

/** Sends what one request gives rise to, with the dates and the status that the base leaves out. */
final class Replies extends ShellReplyEnvironment {
  private static final String SESSION = UUID.randomUUID().toString();
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(HistoryEntry.class, HistoryEntryAdapter.INSTANCE)
          .registerTypeAdapter(ExpressionValue.class, ExpressionValueAdapter.INSTANCE)
          .create();

  private boolean replied;

  Replies(ShellChannel shell, StdinChannel stdin, JupyterSocket iopub, MessageContext request) {
    super(shell, stdin, iopub, request);
  }

  @Override
  public void publish(Message<?> message) {
    super.publish(stamped(message, message.getContent()));
  }

  @Override
  public void reply(Message<?> message) {
    JsonObject content = GSON.toJsonTree(message.getContent()).getAsJsonObject();
    if (!content.has("status")) {
      content.addProperty("status", "ok");
    }
    if (content.has("indent") && !content.get("status").getAsString().equals("incomplete")) {
      content.remove("indent");
    }
    replied = true;
    super.reply(stamped(message, content));
  }

  /** Replies with content for which the base has no class. */
  <T> void reply(MessageType<T> type, JsonObject content) {
    reply(stamped(new Message<>(getContext(), type, null), content));
  }

  boolean hasReplied() {
    return replied;
  }

  /** The message with other content, under a header of the kernel's own session and an ISO date. */
  @SuppressWarnings("unchecked") // The socket serializes whatever content it is given.
  static Message<Object> stamped(Message<?> message, Object content) {
    Header<?> old = message.getHeader();
    KernelTimestamp now =
        new KernelTimestamp(Instant.now().truncatedTo(ChronoUnit.MICROS).toString());
    Header<Object> header =
        new Header<>(
            old.getId(),
            old.getUsername(),
            SESSION,
            now,
            (MessageType<Object>) old.getType(),
            old.getVersion());
    return new Message<>(
        message.getIdentities(), header, message.getParentHeader(), null, content, null);
  }
}
