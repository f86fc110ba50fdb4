package dev.keyward.adapter.hasher;

import dev.keyward.domain.account.Password;
import dev.keyward.domain.common.Bytes;
import java.security.GeneralSecurityException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;

/** PBKDF2 with HMAC (RFC 8018), as .NET and Keycloak use it. */
record Pbkdf2Hash(Digest digest, int iterations, Bytes salt, Bytes key) implements ForeignHash {
  /** In the order in which .NET numbers them. */
  enum Digest {
    SHA1(20),
    SHA256(32),
    SHA512(64);

    private final int bytes;

    Digest(int bytes) {
      this.bytes = bytes;
    }
  }

  /** Twenty times .NET's default. More would let one login hold a core for many seconds. */
  private static final int MAX_ITERATIONS = 2_000_000;

  private static final int PROBE_ITERATIONS = 5_000;
  private static final Pattern PHC =
      Pattern.compile(
          "\\$pbkdf2-(sha1|sha256|sha512)\\$i=(\\d{1,9})\\$([A-Za-z0-9+/]{11,172})\\$([A-Za-z0-9+/]+)");

  /** Empty when it is too costly, or its key is short enough to be hit by chance. */
  static Optional<ForeignHash> within(Digest digest, int iterations, Bytes salt, Bytes key) {
    return iterations >= 1
            && iterations <= MAX_ITERATIONS
            && key.length() >= 16
            && key.length() <= 64
        ? Optional.of(new Pbkdf2Hash(digest, iterations, salt, key))
        : Optional.empty();
  }

  /** Reads {@code $pbkdf2-sha256$i=27500$salt$key}. */
  static Optional<ForeignHash> parse(String text) {
    Matcher phc = PHC.matcher(text);
    if (!phc.matches()) {
      return Optional.empty();
    }
    Digest digest = Digest.valueOf(phc.group(1).toUpperCase(Locale.ROOT));
    int iterations = Integer.parseInt(phc.group(2));
    return Bytes.fromAnyBase64(phc.group(3))
        .flatMap(
            salt ->
                Bytes.fromAnyBase64(phc.group(4))
                    .flatMap(key -> within(digest, iterations, salt, key)));
  }

  /** Costs what a real one does, and opens to no password. */
  static Pbkdf2Hash decoy(Digest digest, int iterations) {
    return new Pbkdf2Hash(digest, iterations, Bytes.of(new byte[16]), Bytes.of(new byte[16]));
  }

  /**
   * Each block of a long key costs all the iterations again. The first block already tells a wrong
   * password, so a guess costs the same whatever the key's length.
   */
  @Override
  public boolean matches(Password password, BlockPool memory) {
    int first = Math.min(key.length(), digest.bytes);
    return derive(password, first).equals(key.slice(0, first))
        && (first == key.length() || derive(password, key.length()).equals(key));
  }

  private Bytes derive(Password password, int length) {
    String algorithm = "PBKDF2WithHmac" + digest;
    try {
      PBEKeySpec spec =
          new PBEKeySpec(
              password.typed().toCharArray(), salt.toArray(), iterations, length * Byte.SIZE);
      return Bytes.of(SecretKeyFactory.getInstance(algorithm).generateSecret(spec).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + algorithm, e);
    }
  }

  @Override
  public long work() {
    return iterations;
  }

  @Override
  public int memoryKib() {
    return 0;
  }

  @Override
  public ForeignHash probe() {
    return decoy(digest, PROBE_ITERATIONS);
  }
}
