package dotted.kernel;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dflib.jjava.jupyter.messages.HMACGenerator;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.KernelTimestamp;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.adapters.HistoryRequestAdapter;
import org.dflib.jjava.jupyter.messages.request.HistoryRequest;
import org.jspecify.annotations.Nullable;

/** Reads a request from its frames, all of which are in hand: the base blocks on a cut message. */
final class Frames {
  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(StandardCharsets.US_ASCII);
  private static final int SIGNATURES_KEPT = 4096;

  private final Gson gson =
      new GsonBuilder()
          .registerTypeAdapter(HistoryRequest.class, HistoryRequestAdapter.INSTANCE)
          .create();
  private final HMACGenerator hmac;

  /** The latest signatures, so that a message that was overheard cannot be sent again. */
  private final Set<String> seen = new LinkedHashSet<>();

  Frames(HMACGenerator hmac) {
    this.hmac = hmac;
  }

  /** The request; or null, with a line in the server's log, if it is not whole, signed and JSON. */
  @Nullable Message<?> decode(List<byte[]> frames) {
    int at = 0;
    while (at < frames.size() && !Arrays.equals(frames.get(at), DELIMITER)) {
      at++;
    }
    if (frames.size() < at + 6) {
      return drop("it is cut short");
    }
    if (!isSigned(frames.get(at + 1), frames.subList(at + 2, at + 6))) {
      return drop("its signature is wrong, or was used before");
    }
    try {
      JsonObject header = object(frames.get(at + 2));
      return message(
          frames.subList(0, at),
          header,
          MessageType.getType(header.get("msg_type").getAsString()),
          object(frames.get(at + 4)),
          object(frames.get(at + 5)));
    } catch (RuntimeException | StackOverflowError malformed) {
      return drop("it is malformed");
    }
  }

  private synchronized boolean isSigned(byte[] signature, List<byte[]> parts) {
    String expected = hmac.calculateSignature(parts.toArray(new byte[0][]));
    if (expected.isEmpty()) {
      return true; // The connection file has no key.
    }
    if (seen.size() > SIGNATURES_KEPT) {
      seen.remove(seen.iterator().next());
    }
    return MessageDigest.isEqual(signature, expected.getBytes(StandardCharsets.US_ASCII))
        && seen.add(expected);
  }

  private <T> Message<T> message(
      List<byte[]> identities,
      JsonObject header,
      MessageType<T> type,
      JsonObject metadata,
      JsonObject content) {
    Header<T> read =
        new Header<>(
            header.get("msg_id").getAsString(),
            text(header, "username"),
            text(header, "session"),
            new KernelTimestamp(text(header, "date")),
            type,
            text(header, "version"));
    if (type.equals(MessageType.EXECUTE_REQUEST)) {
      // The specification's defaults, where the base would read false.
      List.of("store_history", "stop_on_error").stream()
          .filter(flag -> !content.has(flag))
          .forEach(flag -> content.addProperty(flag, true));
    }
    Map<String, Object> cell =
        text(metadata, "cellId").isEmpty() ? Map.of() : Map.of("cellId", text(metadata, "cellId"));
    return new Message<>(
        List.copyOf(identities),
        read,
        null,
        cell,
        gson.fromJson(content, type.getContentType()),
        null);
  }

  private static JsonObject object(byte[] frame) {
    return JsonParser.parseString(new String(frame, StandardCharsets.UTF_8)).getAsJsonObject();
  }

  private static String text(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  private static @Nullable Message<?> drop(String reason) {
    System.err.println("dotted: a message was dropped: " + reason);
    return null;
  }
}
