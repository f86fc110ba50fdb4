package dev.keyward.adapter.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/**
 * Loopback ports for programs that bind them later. The system's own choice could go to another
 * test JVM or an outgoing connection meanwhile, so each JVM takes a block below that range.
 */
public final class FreePorts {
  private static final int LOWEST = 12_000;
  private static final int SYSTEM_RANGE = 32_768;
  private static final int BLOCK = 1000;

  /** The block's first port, held until the JVM ends. */
  private static final ServerSocket CLAIM = claimBlock();

  private static int handedOut;

  private FreePorts() {}

  public static synchronized int next() {
    for (int tried = 0; tried < BLOCK; tried++) {
      try (ServerSocket probe = listen(CLAIM.getLocalPort() + 1 + handedOut++ % (BLOCK - 1))) {
        return probe.getLocalPort();
      } catch (IOException taken) {
        // Another program has it, or one of ours still.
      }
    }
    throw new IllegalStateException("No port is free after " + CLAIM.getLocalPort());
  }

  private static ServerSocket claimBlock() {
    for (int first = LOWEST; first + BLOCK <= SYSTEM_RANGE; first += BLOCK) {
      try {
        return listen(first);
      } catch (IOException taken) {
        // Another JVM has this block.
      }
    }
    throw new IllegalStateException("No block of ports is free from " + LOWEST);
  }

  private static ServerSocket listen(int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
  }
}
