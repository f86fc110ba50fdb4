package dev.keyward.bootstrap.firefox;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Firefox's remote protocol. Each message is its length in bytes, a colon, and that much JSON. */
final class Marionette implements AutoCloseable {
  /** Only ends a test that hangs. */
  private static final int PATIENCE_MILLIS = 120_000;

  private static final int COMMAND = 0;

  private final Socket socket;
  private final DataInputStream replies;
  private int lastId;

  Marionette(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    replies = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    JsonNode greeting = read();
    if (greeting.path("marionetteProtocol").asInt(0) != 3) {
      throw new IOException("Firefox speaks another protocol: " + greeting);
    }
    send("WebDriver:NewSession", Map.of("timeouts", Map.of("script", PATIENCE_MILLIS / 2)));
  }

  /** Waits for the reply, which is [1, id, error, result], and returns the result's value. */
  JsonNode send(String command, Map<String, ?> parameters) {
    try {
      write(List.of(COMMAND, ++lastId, command, parameters));
      JsonNode reply = read();
      if (reply.path(1).asInt() != lastId) {
        throw new IOException("The reply is to another command: " + reply);
      }
      if (!reply.path(2).isNull()) {
        throw new Failure(command, reply.path(2));
      }
      return reply.path(3).has("value") ? reply.path(3).path("value") : reply.path(3);
    } catch (IOException e) {
      throw new UncheckedIOException(command, e);
    }
  }

  /** Runs a function's body in the page, and waits for a promise that it returns. */
  JsonNode inPage(String script, Object... arguments) {
    return send("WebDriver:ExecuteScript", Map.of("script", script, "args", List.of(arguments)));
  }

  /** The same in Firefox's own window, which holds what a page cannot see. */
  JsonNode inWindow(String script, Object... arguments) {
    send("Marionette:SetContext", Map.of("value", "chrome"));
    try {
      return inPage(script, arguments);
    } finally {
      send("Marionette:SetContext", Map.of("value", "content"));
    }
  }

  private void write(Object message) throws IOException {
    byte[] json = JsonMapper.shared().writeValueAsBytes(message);
    OutputStream out = socket.getOutputStream();
    out.write((json.length + ":").getBytes(US_ASCII));
    out.write(json);
  }

  private JsonNode read() throws IOException {
    StringBuilder length = new StringBuilder();
    for (byte next = replies.readByte(); next != ':'; next = replies.readByte()) {
      length.append((char) next);
    }
    byte[] json = new byte[Integer.parseInt(length.toString())];
    replies.readFully(json);
    return JsonMapper.shared().readTree(json);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  /** Firefox answered a command with an error. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String command, JsonNode error) {
      super(command + ": " + error.path("error") + ", " + error.path("message"));
    }
  }
}
