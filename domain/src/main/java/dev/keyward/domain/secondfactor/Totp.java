package dev.keyward.domain.secondfactor;

import dev.keyward.domain.common.Base32;
import dev.keyward.domain.common.Bytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret of an authenticator app (RFC 6238), and how the app makes codes from it. */
public record Totp(Bytes secret, Variant variant) {
  public static final int SECRET_LENGTH = 20;

  private static final Pattern PACKED_VARIANT =
      Pattern.compile("totp (SHA1|SHA256|SHA512) ([68]) (\\d{2,3}) ");

  /** Only an import brings an app that is not {@link #STANDARD}. */
  public record Variant(String hash, int digits, int stepSeconds) {
    public static final Variant STANDARD = new Variant("SHA1", 6, 30);

    /** Empty when its codes would be too easy to guess, or good for too long. */
    public static Optional<Variant> of(String hash, int digits, int stepSeconds) {
      return Set.of("SHA1", "SHA256", "SHA512").contains(hash)
              && (digits == 6 || digits == 8)
              && stepSeconds >= 10
              && stepSeconds <= 120
          ? Optional.of(new Variant(hash, digits, stepSeconds))
          : Optional.empty();
    }
  }

  /** With SHA-1, six digits and 30 seconds. */
  public Totp(Bytes secret) {
    this(secret, Variant.STANDARD);
  }

  /** What is sealed and stored: the bare secret, after a heading if the variant needs one. */
  public Bytes pack() {
    return variant.equals(Variant.STANDARD)
        ? secret
        : Bytes.utf8(
                "totp "
                    + variant.hash()
                    + " "
                    + variant.digits()
                    + " "
                    + variant.stepSeconds()
                    + " ")
            .append(secret);
  }

  public static Totp unpack(Bytes packed) {
    Matcher heading = PACKED_VARIANT.matcher(packed.toUtf8());
    return heading.lookingAt()
        ? new Totp(
            packed.slice(heading.end(), packed.length() - heading.end()),
            new Variant(
                heading.group(1),
                Integer.parseInt(heading.group(2)),
                Integer.parseInt(heading.group(3))))
        : new Totp(packed);
  }

  /** The time step that the code belongs to. One step of clock drift is allowed either way. */
  public OptionalLong stepOf(String code, Instant now) {
    return Stream.of(
            now.plusSeconds(variant.stepSeconds()), now, now.minusSeconds(variant.stepSeconds()))
        .filter(time -> Bytes.utf8(codeAt(time)).equals(Bytes.utf8(code)))
        .mapToLong(this::step)
        .findFirst();
  }

  /** For typing into an app. */
  public String setupKey() {
    return Base32.encode(secret);
  }

  private long step(Instant time) {
    return time.getEpochSecond() / variant.stepSeconds();
  }

  /** What the app shows then. */
  public String codeAt(Instant time) {
    String algorithm = "Hmac" + variant.hash();
    try {
      Mac mac = Mac.getInstance(algorithm);
      mac.init(new SecretKeySpec(secret.toArray(), algorithm));
      byte[] tag = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step(time)).array());
      int truncated = ByteBuffer.wrap(tag).getInt(tag[tag.length - 1] & 0xF) & Integer.MAX_VALUE;
      String padded = String.format(Locale.ROOT, "%010d", truncated);
      return padded.substring(padded.length() - variant.digits());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + algorithm, e);
    }
  }
}
