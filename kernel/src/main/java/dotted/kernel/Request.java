package dotted.kernel;

import com.google.gson.JsonObject;
import org.dflib.jjava.jupyter.messages.Message;

/**
 * A message from a client, whole and signed.
 *
 * @param header as it came, since every answer must carry a copy: the base keeps only some fields
 * @param message the same for the base's handlers; its content is null if that could not be read
 */
record Request(String type, JsonObject header, Message<?> message) {}
