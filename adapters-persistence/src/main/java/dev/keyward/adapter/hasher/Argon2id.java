package dev.keyward.adapter.hasher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** The parameters and salt of one Argon2id hash, as its PHC string gives them. */
record Argon2id(int memoryKib, int passes, int lanes, Bytes salt) {
  private static final Pattern PHC =
      Pattern.compile(
          "\\$argon2id\\$v=19\\$m=(\\d{1,7}),t=([1-9]\\d?),p=([1-9]\\d?)\\$([A-Za-z0-9+/]+)\\$[A-Za-z0-9+/]+");
  private static final int HASH_BYTES = 32;

  /** Empty when it is of another format, or damaged. */
  static Optional<Argon2id> of(PasswordHash stored) {
    Matcher phc = PHC.matcher(stored.encoded());
    if (!phc.matches()) {
      return Optional.empty();
    }
    return Bytes.fromAnyBase64(phc.group(4))
        .map(
            salt ->
                new Argon2id(
                    Integer.parseInt(phc.group(1)),
                    Integer.parseInt(phc.group(2)),
                    Integer.parseInt(phc.group(3)),
                    salt));
  }

  PasswordHash hash(Password password, Argon2BytesGenerator.BlockPool memory) {
    Argon2BytesGenerator generator = new Argon2BytesGenerator();
    generator.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withMemoryAsKB(memoryKib)
            .withIterations(passes)
            .withParallelism(lanes)
            .withSalt(salt.toArray())
            .withBlockPool(memory)
            .build());
    byte[] hash = new byte[HASH_BYTES];
    generator.generateBytes(password.normalized().getBytes(UTF_8), hash);
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return new PasswordHash(
        "$argon2id$v=19$m="
            + memoryKib
            + ",t="
            + passes
            + ",p="
            + lanes
            + "$"
            + base64.encodeToString(salt.toArray())
            + "$"
            + base64.encodeToString(hash));
  }
}
