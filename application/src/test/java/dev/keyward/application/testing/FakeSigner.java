package dev.keyward.application.testing;

import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.SigningKey;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Numbers tokens instead of signing them, and remembers what each one said. */
public final class FakeSigner implements IdTokenSigner {
  /** A token's content and the key that it names. */
  public record Signed(IdToken token, String keyId, Bytes privateKey) {}

  private final Map<String, Signed> signed = new HashMap<>();
  private final Map<String, Map<String, Object>> others = new HashMap<>();
  private int keyCount;

  @Override
  public NewKey generateKey() {
    keyCount++;
    return new NewKey(Bytes.utf8("public " + keyCount), Bytes.utf8("private " + keyCount));
  }

  @Override
  public String sign(IdToken token, String keyId, Bytes privateKey) {
    String text = "id-token-" + signed.size();
    signed.put(text, new Signed(token, keyId, privateKey));
    return text;
  }

  @Override
  public Optional<IdTokenHint> read(String token, List<SigningKey> keys) {
    return Optional.ofNullable(signed.get(token))
        .filter(known -> keys.stream().anyMatch(key -> isSignedBy(key, known)))
        .map(known -> known.token().grant())
        .map(
            grant ->
                new IdTokenHint(
                    grant.account(),
                    grant.client(),
                    grant.id(),
                    grant.authTime().truncatedTo(ChronoUnit.SECONDS)));
  }

  @Override
  public Optional<String> signOther(
      String type, Map<String, Object> claims, String keyId, Bytes privateKey) {
    String text = "eyJ." + type + "." + others.size();
    others.put(text, claims);
    return Optional.of(text);
  }

  /** Of a token that is no ID token. */
  public Map<String, Object> claimsOf(String token) {
    return others.get(token);
  }

  public Signed contentOf(String token) {
    return signed.get(token);
  }

  private static boolean isSignedBy(SigningKey key, Signed token) {
    return key.id().equals(token.keyId())
        && key.publicKey()
            .toUtf8()
            .replace("public", "private")
            .equals(token.privateKey().toUtf8());
  }
}
