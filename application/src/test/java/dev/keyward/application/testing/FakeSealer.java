package dev.keyward.application.testing;

import dev.keyward.application.common.Sealer;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Inverts a secret's bits instead of encrypting it, behind a checksum with its context and the
 * server's key.
 */
public final class FakeSealer implements Sealer {
  private static final int CHECKSUM = 8;

  private final ServerSecret serverSecret;
  private final AtomicInteger seals = new AtomicInteger();

  public FakeSealer(ServerSecret serverSecret) {
    this.serverSecret = serverSecret;
  }

  @Override
  public Bytes seal(Bytes secret, String context) {
    Bytes serial =
        Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt(seals.incrementAndGet()).array());
    Bytes body = serial.append(inverted(secret));
    return checksum(body, context).append(body);
  }

  @Override
  public Optional<Bytes> open(Bytes sealed, String context) {
    return Optional.of(sealed)
        .filter(whole -> whole.length() >= CHECKSUM)
        .map(whole -> after(CHECKSUM, whole))
        .filter(body -> checksum(body, context).equals(sealed.slice(0, CHECKSUM)))
        .map(body -> inverted(after(Integer.BYTES, body)));
  }

  private Bytes checksum(Bytes body, String context) {
    Bytes key = serverSecret.derive(ServerSecret.SEALER);
    return key.append(Bytes.utf8(context).sha256()).append(body).sha256().slice(0, CHECKSUM);
  }

  private static Bytes after(int skipped, Bytes bytes) {
    return bytes.slice(skipped, bytes.length() - skipped);
  }

  private static Bytes inverted(Bytes bytes) {
    byte[] result = bytes.toArray();
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) ~result[i];
    }
    return Bytes.of(result);
  }
}
