package dev.keyward.adapter.hasher;

import dev.keyward.domain.common.Bytes;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;

/** Reads a password hash of ASP.NET Core Identity, version 2 or 3. */
final class AspNetHash {
  static final String PREFIX = "aspnet:";

  private static final int V2_LENGTH = 49;
  private static final int V3_HEADER = 13;
  private static final int MIN_SALT = 16;

  /** The header does not give the length, so any other one means that the hash was cut off. */
  private static final Set<Integer> SUBKEY_LENGTHS = Set.of(16, 32, 64);

  private AspNetHash() {}

  /** Empty when it is of another format, cut off or too costly. */
  static Optional<ForeignHash> parse(String base64) {
    return Bytes.fromAnyBase64(base64)
        .filter(bytes -> bytes.length() > V3_HEADER && bytes.length() <= 256)
        .flatMap(AspNetHash::parse);
  }

  private static Optional<ForeignHash> parse(Bytes bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes.toArray());
    int version = header.get();
    if (version == 0 && bytes.length() == V2_LENGTH) {
      return Pbkdf2Hash.within(
          Pbkdf2Hash.Digest.SHA1, 1000, bytes.slice(1, 16), bytes.slice(17, 32));
    }
    int prf = header.getInt();
    int iterations = header.getInt();
    int saltLength = header.getInt();
    int subkeyLength = bytes.length() - V3_HEADER - saltLength;
    Pbkdf2Hash.Digest[] digests = Pbkdf2Hash.Digest.values();
    boolean sound =
        version == 1
            && prf >= 0
            && prf < digests.length
            && saltLength >= MIN_SALT
            && SUBKEY_LENGTHS.contains(subkeyLength);
    return sound
        ? Pbkdf2Hash.within(
            digests[prf],
            iterations,
            bytes.slice(V3_HEADER, saltLength),
            bytes.slice(V3_HEADER + saltLength, subkeyLength))
        : Optional.empty();
  }
}
