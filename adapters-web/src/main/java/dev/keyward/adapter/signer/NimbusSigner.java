package dev.keyward.adapter.signer;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.SigningKey;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** RS256 with 2048-bit keys. */
public final class NimbusSigner implements IdTokenSigner {
  private static final String GRANT_CLAIM = "sid";

  private record Parsed(Bytes privateKey, RSASSASigner signer) {}

  private final String issuer;
  private volatile @Nullable Parsed last;

  public NimbusSigner(String issuer) {
    this.issuer = issuer;
  }

  @Override
  public NewKey generateKey() {
    try {
      RSAKey key = new RSAKeyGenerator(2048).generate();
      return new NewKey(
          Bytes.of(key.toPublicKey().getEncoded()), Bytes.of(key.toPrivateKey().getEncoded()));
    } catch (JOSEException e) {
      throw new IllegalStateException("Every Java runtime has RSA", e);
    }
  }

  @Override
  public String sign(IdToken token, String keyId, Bytes privateKey) {
    return sign(JOSEObjectType.JWT, claims(token), keyId, privateKey);
  }

  @Override
  public Optional<String> signOther(
      String type, Map<String, Object> claims, String keyId, Bytes privateKey) {
    return Optional.of(sign(new JOSEObjectType(type), with(claims).build(), keyId, privateKey));
  }

  private String sign(JOSEObjectType type, JWTClaimsSet claims, String keyId, Bytes privateKey) {
    SignedJWT jwt =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).type(type).keyID(keyId).build(), claims);
    try {
      jwt.sign(signerOf(privateKey));
    } catch (JOSEException | GeneralSecurityException e) {
      throw new IllegalStateException("The signing key is damaged", e);
    }
    return jwt.serialize();
  }

  @Override
  public Optional<IdTokenHint> read(String token, List<SigningKey> keys) {
    try {
      SignedJWT jwt = SignedJWT.parse(token);
      Optional<SigningKey> key =
          keys.stream()
              .filter(candidate -> candidate.id().equals(jwt.getHeader().getKeyID()))
              .findFirst();
      if (key.isEmpty()
          || !JOSEObjectType.JWT.equals(jwt.getHeader().getType())
          || !JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm())
          || !jwt.verify(verifier(key.get()))) {
        return Optional.empty();
      }
      JWTClaimsSet claims = jwt.getJWTClaimsSet();
      UUID grant = UUID.fromString(claims.getStringClaim(GRANT_CLAIM));
      Instant authTime = Instant.ofEpochSecond(claims.getLongClaim("auth_time"));
      return AccountId.parse(claims.getSubject())
          .filter(account -> issuer.equals(claims.getIssuer()))
          .map(
              account ->
                  new IdTokenHint(
                      account, new ClientId(claims.getAudience().get(0)), grant, authTime));
    } catch (ParseException | JOSEException | GeneralSecurityException | RuntimeException notOurs) {
      return Optional.empty();
    }
  }

  private JWTClaimsSet claims(IdToken token) {
    Account account = token.account();
    return with(token.claims())
        .subject(account.id().toString())
        .audience(token.grant().client().text())
        .claim("iat", token.issuedAt().getEpochSecond())
        .claim("exp", token.expiresAt().getEpochSecond())
        .claim("auth_time", token.grant().authTime().getEpochSecond())
        .claim("amr", token.methodReferences())
        .claim("nonce", token.nonce().orElse(null))
        .claim(GRANT_CLAIM, token.grant().id().toString())
        .build();
  }

  private JWTClaimsSet.Builder with(Map<String, Object> claims) {
    JWTClaimsSet.Builder builder = new JWTClaimsSet.Builder();
    claims.forEach(builder::claim);
    return builder.issuer(issuer);
  }

  /** The key changes only at a rotation. */
  private RSASSASigner signerOf(Bytes privateKey) throws GeneralSecurityException {
    Parsed parsed = last;
    if (parsed == null || !parsed.privateKey().equals(privateKey)) {
      parsed =
          new Parsed(
              privateKey,
              new RSASSASigner(
                  KeyFactory.getInstance("RSA")
                      .generatePrivate(new PKCS8EncodedKeySpec(privateKey.toArray()))));
      last = parsed;
    }
    return parsed.signer();
  }

  private static RSASSAVerifier verifier(SigningKey key) throws GeneralSecurityException {
    return new RSASSAVerifier(
        (RSAPublicKey)
            KeyFactory.getInstance("RSA")
                .generatePublic(new X509EncodedKeySpec(key.publicKey().toArray())));
  }
}
