package dotted.kernel;

import com.google.gson.JsonObject;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellChannel;
import org.dflib.jjava.jupyter.channels.ShellHandler;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageContext;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.RequestType;
import org.dflib.jjava.jupyter.messages.publish.PublishStatus;
import org.dflib.jjava.jupyter.messages.reply.ErrorReply;
import org.jspecify.annotations.Nullable;
import org.zeromq.ZFrame;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/** The kernel's sockets. Each is read with blocking receives, by a loop that no message can end. */
final class Connection extends JupyterConnection {
  /** How long the cells that a front end sent together may take to arrive. */
  private static final int STRAGGLER_MILLIS = 25;

  private static final int LINGER_MILLIS = 100;

  private final KernelConnectionProperties properties;
  private final Frames frames;
  private final CountDownLatch shutdown = new CountDownLatch(1);

  /** Requests that were waiting on the shell channel when a cell failed. */
  private final Deque<Message<?>> afterFailure = new ArrayDeque<>();

  Connection(KernelConnectionProperties properties) throws GeneralSecurityException {
    super(properties);
    this.properties = properties;
    frames = new Frames(properties.createHMACGenerator());
  }

  @Override
  public void connect() {
    // With a high-water mark, a slow client would lose output, and the idle status with it.
    iopub.setSndHWM(0);
    shell.setSndHWM(0);
    bind(heartbeat, properties.getHbPort());
    bind(shell, properties.getShellPort());
    bind(control, properties.getControlPort());
    bind(stdin, properties.getStdinPort());
    bind(iopub, properties.getIopubPort());
    iopub.sendMessage(
        Replies.stamped(
            new Message<>(null, PublishStatus.MESSAGE_TYPE, PublishStatus.STARTING),
            PublishStatus.STARTING));
    serve("heartbeat", () -> Objects.requireNonNull(ZMsg.recvMsg(heartbeat)).send(heartbeat));
    serve("control", () -> dispatch(control, receive(control)));
    serve("shell", this::nextOnShell);
  }

  private void bind(ZMQ.Socket socket, int port) {
    String separator = properties.getTransport().equals("tcp") ? ":" : "-";
    socket.setIPv6(properties.getIp().contains(":"));
    socket.bind(properties.getTransport() + "://" + properties.getIp() + separator + port);
  }

  private void serve(String name, Runnable turn) {
    Thread thread =
        new Thread(
            () -> {
              while (shutdown.getCount() > 0) {
                try {
                  turn.run();
                } catch (RuntimeException | Error fault) {
                  System.err.println("dotted: a fault on the " + name + " channel: " + fault);
                }
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
  }

  private @Nullable Message<?> receive(ShellChannel channel) {
    ZMsg message = ZMsg.recvMsg(channel);
    return message == null ? null : frames.decode(message.stream().map(ZFrame::getData).toList());
  }

  private void nextOnShell() {
    Message<?> waiting = afterFailure.poll();
    if (waiting != null && waiting.getHeader().getType().equals(MessageType.EXECUTE_REQUEST)) {
      JsonObject aborted = new JsonObject();
      aborted.addProperty("status", "aborted");
      Replies replies = prepareReplyEnv(shell, waiting);
      replies.setStatusBusy();
      replies.reply(MessageType.EXECUTE_REPLY, aborted);
      replies.setStatusIdle();
    } else {
      Message<?> next = waiting == null ? receive(shell) : waiting;
      dispatch(shell, next);
    }
  }

  /** Gives up the cells that are queued. Call it before replying: later ones must still run. */
  void abortQueuedCells() {
    shell.setReceiveTimeOut(STRAGGLER_MILLIS);
    for (Message<?> next = receive(shell); next != null; next = receive(shell)) {
      afterFailure.add(next);
    }
    shell.setReceiveTimeOut(-1);
  }

  private <T> void dispatch(ShellChannel channel, @Nullable Message<T> request) {
    if (request == null) {
      return;
    }
    MessageType<T> type = request.getHeader().getType();
    ShellHandler<T> handler = getHandler(type);
    // The engine belongs to the shell's thread.
    boolean allowed =
        channel.equals(shell)
            || List.of(
                    MessageType.KERNEL_INFO_REQUEST,
                    MessageType.INTERRUPT_REQUEST,
                    MessageType.SHUTDOWN_REQUEST)
                .contains(type);
    if (handler == null || !allowed) {
      System.err.println("dotted: a message was dropped: its type is not served on this channel");
      return;
    }
    Replies replies = prepareReplyEnv(channel, request);
    try {
      handler.handle(replies, request);
    } catch (RuntimeException | Error fault) {
      if (!replies.hasReplied() && request.getContent() instanceof RequestType<?> asked) {
        replies.replyError(
            asked.getReplyType().error(),
            new ErrorReply("Error", "the request could not be served", List.of()));
      }
    } finally {
      replies.resolveDeferrals();
    }
    if (replies.isMarkedForShutdown()) {
      shutdown.countDown();
    }
  }

  @Override
  public Replies prepareReplyEnv(ShellChannel channel, MessageContext request) {
    return new Replies(channel, stdin, iopub, request);
  }

  /** Ends the wait of {@link #waitUntilClose}. The sockets go with the process. */
  @Override
  public void close() {
    shutdown.countDown();
  }

  /** Returns once the reply to a shutdown has had time to leave, even if a cell is running. */
  @Override
  public void waitUntilClose() {
    try {
      shutdown.await();
      Thread.sleep(LINGER_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
