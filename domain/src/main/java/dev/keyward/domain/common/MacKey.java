package dev.keyward.domain.common;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** An HMAC-SHA256 key with one job. */
public final class MacKey {
  private static final String ALGORITHM = "HmacSHA256";

  private record Keyed(Bytes key, Mac mac) {}

  private final Supplier<Bytes> key;

  /** Finding and keying a Mac costs more than using it. */
  @SuppressWarnings("ThreadLocalUsage") // Each key needs its own.
  private final ThreadLocal<Keyed> macs = new ThreadLocal<>();

  MacKey(Supplier<Bytes> key) {
    this.key = key;
  }

  /** Each part is preceded by its length, so that no two lists of parts share a tag. */
  public Bytes tag(Bytes... parts) {
    ByteBuffer message =
        ByteBuffer.allocate(
            Arrays.stream(parts).mapToInt(part -> Integer.BYTES + part.length()).sum());
    for (Bytes part : parts) {
      message.putInt(part.length()).put(part.toArray());
    }
    return Bytes.of(mac().doFinal(message.array()));
  }

  private Mac mac() {
    Bytes current = key.get();
    Keyed last = macs.get();
    if (last == null || !last.key().equals(current)) {
      last = new Keyed(current, keyed(current));
      macs.set(last);
    }
    return last.mac();
  }

  private static Mac keyed(Bytes key) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key.toArray(), ALGORITHM));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
    }
  }
}
