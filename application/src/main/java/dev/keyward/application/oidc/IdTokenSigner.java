package dev.keyward.application.oidc;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.SigningKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes and reads ID tokens, signed with RS256. */
@Port
public interface IdTokenSigner {
  /** An RSA key as X.509 and PKCS #8. */
  record NewKey(Bytes publicKey, Bytes privateKey) {}

  NewKey generateKey();

  String sign(IdToken token, String keyId, Bytes privateKey);

  /**
   * Signs a JWT of another type, such as {@code at+jwt}, and adds {@code iss}. Without this, apps
   * get neither JWT access tokens nor logout tokens.
   */
  default Optional<String> signOther(
      String type, Map<String, Object> claims, String keyId, Bytes privateKey) {
    return Optional.empty();
  }

  /**
   * Empty unless it is an ID token, and one of the keys signed it for this issuer. Expiry does not
   * matter.
   */
  Optional<IdTokenHint> read(String token, List<SigningKey> keys);
}
