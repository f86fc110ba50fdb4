package dev.keyward.adapter.hasher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.account.Password;
import dev.keyward.domain.common.Bytes;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;
import org.bouncycastle.crypto.params.Argon2Parameters;

/**
 * An Argon2 hash of any type and version (RFC 9106).
 *
 * @param type and {@code version} as {@link Argon2Parameters} numbers them
 */
record ForeignArgon2(
    int type, int version, int memoryKib, int passes, int lanes, Bytes salt, Bytes tag)
    implements ForeignHash {
  /** What RFC 9106 recommends where memory is scarce. */
  private static final int MAX_MEMORY_KIB = 64 * 1024;

  /** Memory times passes: about as long as the slowest PBKDF2 that is taken. */
  private static final long MAX_WORK = 1024 * 1024;

  private static final int MAX_LANES = 16;
  private static final int PROBE_MEMORY_KIB = 8 * 1024;
  private static final Map<String, Integer> TYPES =
      Map.of(
          "d", Argon2Parameters.ARGON2_d,
          "i", Argon2Parameters.ARGON2_i,
          "id", Argon2Parameters.ARGON2_id);
  private static final Pattern PHC =
      Pattern.compile(
          "\\$argon2(id|i|d)\\$v=(16|19)\\$m=(\\d{1,9}),t=([1-9]\\d{0,2}),p=([1-9]\\d?)"
              + "\\$([A-Za-z0-9+/]{11,172})\\$([A-Za-z0-9+/]{22,172})");

  /** Empty when it is of another format, damaged or too costly. */
  static Optional<ForeignHash> parse(String text) {
    Matcher phc = PHC.matcher(text);
    if (!phc.matches()) {
      return Optional.empty();
    }
    Optional<Bytes> salt = Bytes.fromAnyBase64(phc.group(6));
    Optional<Bytes> tag = Bytes.fromAnyBase64(phc.group(7));
    if (salt.isEmpty() || tag.isEmpty()) {
      return Optional.empty();
    }
    ForeignArgon2 hash =
        new ForeignArgon2(
            Objects.requireNonNull(TYPES.get(phc.group(1))),
            Integer.parseInt(phc.group(2)),
            Integer.parseInt(phc.group(3)),
            Integer.parseInt(phc.group(4)),
            Integer.parseInt(phc.group(5)),
            salt.get(),
            tag.get());
    return hash.isAffordable() ? Optional.of(hash) : Optional.empty();
  }

  /** Costs what a real one does, and opens to no password. */
  static ForeignArgon2 decoy(int memoryKib, int passes) {
    Bytes zeros = Bytes.of(new byte[16]);
    return new ForeignArgon2(
        Argon2Parameters.ARGON2_id,
        Argon2Parameters.ARGON2_VERSION_13,
        memoryKib,
        passes,
        1,
        zeros,
        zeros);
  }

  private boolean isAffordable() {
    return lanes <= MAX_LANES
        && memoryKib >= 8 * lanes
        && memoryKib <= MAX_MEMORY_KIB
        && work() <= MAX_WORK;
  }

  @Override
  public boolean matches(Password password, BlockPool memory) {
    Argon2BytesGenerator generator = new Argon2BytesGenerator();
    generator.init(
        new Argon2Parameters.Builder(type)
            .withVersion(version)
            .withMemoryAsKB(memoryKib)
            .withIterations(passes)
            .withParallelism(lanes)
            .withSalt(salt.toArray())
            .withBlockPool(memory)
            .build());
    byte[] derived = new byte[tag.length()];
    generator.generateBytes(password.typed().getBytes(UTF_8), derived);
    return tag.equals(Bytes.of(derived));
  }

  @Override
  public long work() {
    return (long) memoryKib * passes;
  }

  @Override
  public ForeignHash probe() {
    return decoy(PROBE_MEMORY_KIB, 1);
  }
}
