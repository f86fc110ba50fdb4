package dev.keyward.bootstrap.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A guarded app that answers with the request that reached it, however odd its address. */
final class EchoApp implements AutoCloseable {
  /** Answers every page from its "cache", but for those below the path in its query. */
  private static final String WORKER =
      """
      addEventListener("fetch", (event) => {
        const spared = new URL(event.request.url).pathname.startsWith(location.search.slice(1));
        if (event.request.mode === "navigate" && !spared) event.respondWith(new Response("App shell"));
      });
      """;

  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final String name;

  EchoApp(String name) throws IOException {
    this.name = name;
    Thread thread = new Thread(this::serve, name);
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return listener.getLocalPort();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try {
        Socket socket = listener.accept();
        Thread thread = new Thread(() -> answer(socket), name);
        thread.setDaemon(true);
        thread.start();
      } catch (IOException closed) {
        return;
      }
    }
  }

  private void answer(Socket socket) {
    try (socket) {
      Message request = Message.read(socket.getInputStream());
      boolean worker = request.head().startsWith("GET /worker.js");
      byte[] echo = (worker ? WORKER : "Reached " + name + "\n" + request.text()).getBytes(UTF_8);
      socket
          .getOutputStream()
          .write(
              ("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Type: "
                      + (worker ? "text/javascript" : "text/plain")
                      + "\r\nContent-Length: "
                      + echo.length
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      socket.getOutputStream().write(echo);
    } catch (IOException hungUp) {
      // Nobody is left to answer.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
