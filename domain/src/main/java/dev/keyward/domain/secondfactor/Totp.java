package dev.keyward.domain.secondfactor;

import dev.keyward.domain.common.Base32;
import dev.keyward.domain.common.Bytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret of an authenticator app: RFC 6238 with SHA-1, six digits and 30 seconds. */
public record Totp(Bytes secret) {
  public static final int SECRET_LENGTH = 20;

  private static final int STEP_SECONDS = 30;

  /** The time step that the code belongs to. One step of clock drift is allowed either way. */
  public OptionalLong stepOf(String code, Instant now) {
    return Stream.of(now.plusSeconds(STEP_SECONDS), now, now.minusSeconds(STEP_SECONDS))
        .filter(time -> Bytes.utf8(codeAt(time)).equals(Bytes.utf8(code)))
        .mapToLong(Totp::step)
        .findFirst();
  }

  /** For typing into an app. */
  public String setupKey() {
    return Base32.encode(secret);
  }

  private static long step(Instant time) {
    return time.getEpochSecond() / STEP_SECONDS;
  }

  /** What the app shows then. */
  public String codeAt(Instant time) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(secret.toArray(), "HmacSHA1"));
      byte[] tag = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step(time)).array());
      int truncated = ByteBuffer.wrap(tag).getInt(tag[tag.length - 1] & 0xF) & Integer.MAX_VALUE;
      return String.format(Locale.ROOT, "%06d", truncated % 1_000_000);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has HmacSHA1", e);
    }
  }
}
