package dev.keyward.adapter.hasher;

import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * A password hash of ASP.NET Core Identity, version 2 or 3. It is only ever checked, never made.
 */
record AspNetHash(String algorithm, int iterations, Bytes salt, Bytes subkey) {
  static final String PREFIX = "aspnet:";
  static final String SHA512 = "PBKDF2WithHmacSHA512";

  private static final List<String> ALGORITHMS =
      List.of("PBKDF2WithHmacSHA1", "PBKDF2WithHmacSHA256", SHA512);
  private static final int SUBKEY = 32;
  private static final int V3_HEADER = 13;

  /** Twenty times .NET's default. More would let one login hold a core for many seconds. */
  private static final int MAX_ITERATIONS = 2_000_000;

  /** Empty unless an import stored it. */
  static Optional<AspNetHash> of(PasswordHash stored) {
    return stored.encoded().startsWith(PREFIX)
        ? parse(stored.encoded().substring(PREFIX.length()))
        : Optional.empty();
  }

  /** Costs what a real one does, and opens to no password. */
  static AspNetHash decoy(String algorithm, int iterations) {
    return new AspNetHash(algorithm, iterations, Bytes.of(new byte[16]), Bytes.EMPTY);
  }

  /** Empty when it is of another format, or cut off. */
  static Optional<AspNetHash> parse(String base64) {
    return Bytes.fromAnyBase64(base64)
        .filter(bytes -> bytes.length() >= 49 && bytes.length() <= 256)
        .flatMap(AspNetHash::parse);
  }

  private static Optional<AspNetHash> parse(Bytes bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes.toArray());
    int version = header.get();
    if (version == 0 && bytes.length() == 49) {
      return Optional.of(
          new AspNetHash(ALGORITHMS.get(0), 1000, bytes.slice(1, 16), bytes.slice(17, SUBKEY)));
    }
    int prf = header.getInt();
    int iterations = header.getInt();
    int saltLength = header.getInt();
    boolean sound =
        version == 1
            && prf >= 0
            && prf < ALGORITHMS.size()
            && iterations >= 1
            && iterations <= MAX_ITERATIONS
            && saltLength >= 16
            && saltLength == bytes.length() - V3_HEADER - SUBKEY;
    return sound
        ? Optional.of(
            new AspNetHash(
                ALGORITHMS.get(prf),
                iterations,
                bytes.slice(V3_HEADER, saltLength),
                bytes.slice(V3_HEADER + saltLength, SUBKEY)))
        : Optional.empty();
  }

  /** .NET hashes a password as it was typed, without normalising it. */
  boolean matches(Password password) {
    try {
      PBEKeySpec spec =
          new PBEKeySpec(
              password.typed().toCharArray(), salt.toArray(), iterations, SUBKEY * Byte.SIZE);
      return subkey.equals(
          Bytes.of(SecretKeyFactory.getInstance(algorithm).generateSecret(spec).getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + algorithm, e);
    }
  }
}
