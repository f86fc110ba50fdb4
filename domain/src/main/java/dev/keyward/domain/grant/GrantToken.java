package dev.keyward.domain.grant;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * The stored side of a code or a token. A spent one is kept until it expires, so that reuse shows.
 */
public record GrantToken(Bytes digest, Kind kind, UUID grant, Instant expiresAt, boolean spent) {
  /** Two tabs or two workers of an app may refresh at once, and neither is a thief. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private static final String JWT_START = "eyJ";

  /** The names are stored. */
  public enum Kind {
    /** Kept for a day, though its grant lets it be redeemed for a minute only. */
    CODE,
    ACCESS,
    REFRESH;

    public Duration lifetime() {
      return switch (this) {
        case CODE -> Duration.ofDays(1);
        case ACCESS -> Duration.ofHours(1);
        case REFRESH -> Grant.IDLE_LIMIT;
      };
    }
  }

  public static GrantToken issue(Token token, Kind kind, Grant grant, Instant now) {
    return new GrantToken(
        token.digest(), kind, grant.id(), now.plus(kind.lifetime()), /* spent= */ false);
  }

  /** Records that this token was spent just now. No presented token has its digest. */
  public GrantToken graceMark(Instant now) {
    return new GrantToken(graceDigest(), kind, grant, now.plus(GRACE), /* spent= */ true);
  }

  public Bytes graceDigest() {
    return Bytes.utf8("grace for ").append(digest).sha256();
  }

  /**
   * What a token is stored under, whether it is opaque or a JWT. A JWT needs no parsing then: it is
   * ours only if it is on record.
   */
  public static Optional<Bytes> digestOf(String presented) {
    return presented.startsWith(JWT_START) && presented.contains(".")
        ? Optional.of(Bytes.utf8(presented).sha256())
        : Token.parse(presented).map(Token::digest);
  }

  public boolean serves(Kind wanted, Instant now) {
    return kind == wanted && now.isBefore(expiresAt);
  }
}
