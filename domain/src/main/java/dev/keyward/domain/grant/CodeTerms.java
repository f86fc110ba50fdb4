package dev.keyward.domain.grant;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.PlainText;
import java.util.Optional;

/**
 * What an authorization code is tied to.
 *
 * @param pkceChallenge an S256 challenge
 */
public record CodeTerms(
    String redirectUri, Optional<String> pkceChallenge, Optional<String> nonce) {
  public static final int MAX_NONCE_LENGTH = 512;

  /**
   * Those of a device code. No app can register this as an address, so neither kind of code passes
   * for the other.
   */
  public static final CodeTerms DEVICE =
      new CodeTerms(
          "urn:ietf:params:oauth:grant-type:device_code", Optional.empty(), Optional.empty());

  public boolean hasWellFormedChallenge() {
    return pkceChallenge.map(challenge -> challenge.matches("[A-Za-z0-9_-]{43}")).orElse(true);
  }

  public boolean hasWellFormedNonce() {
    return nonce.map(text -> text.equals(PlainText.clip(text, MAX_NONCE_LENGTH))).orElse(true);
  }

  /** A verifier without a challenge fails too, which stops a PKCE downgrade (RFC 9700, 4.8.2). */
  public boolean isAnsweredBy(Optional<String> verifier) {
    return pkceChallenge
        .map(Bytes::utf8)
        .equals(verifier.map(text -> Bytes.utf8(Bytes.utf8(text).sha256().toBase64Url())));
  }
}
