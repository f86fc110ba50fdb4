package dev.keyward.bootstrap.faults;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A loopback port that stands for a name in DNS: new connections go where it leads now. */
final class MovingName implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private volatile int target;

  MovingName(int target) throws IOException {
    this.target = target;
    inBackground(this::serve);
  }

  int port() {
    return listener.getLocalPort();
  }

  void moveTo(int port) {
    target = port;
  }

  private void serve() {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
        inBackground(() -> pump(client, server));
        inBackground(() -> pump(server, client));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void pump(Socket from, Socket to) {
    try (from;
        to) {
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException hungUp) {
      // Closing both passes that on.
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
