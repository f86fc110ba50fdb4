package dev.keyward.adapter.signer;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.application.oidc.IdTokenSignerContract;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.SigningKey;
import dev.keyward.domain.session.SignInMethod;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class NimbusSignerTest implements IdTokenSignerContract {
  private static final Instant NOW = Instant.ofEpochSecond(1_000_000_000);
  private static final NimbusSigner SIGNER = new NimbusSigner("https://id.example.org");
  private static final IdTokenSigner.NewKey PAIR = SIGNER.generateKey();
  private static final SigningKey KEY = new SigningKey(1, PAIR.publicKey(), Bytes.EMPTY, NOW);

  private final Account account =
      Account.signUp(
              new AccountId(new UUID(1, 2)),
              new UserHandle(Bytes.utf8("handle")),
              EmailAddress.of("owner@example.org"),
              NOW)
          .confirm()
          .inGroups(Set.of(new GroupName("staff")));
  private final Grant grant =
      new Grant(
          new UUID(3, 4),
          new ClientId("wiki"),
          account.id(),
          Set.of(),
          new CodeTerms("https://app.example.org/", Optional.empty(), Optional.empty()),
          SignInMethod.PASSKEY,
          NOW.minusSeconds(60),
          NOW,
          Optional.empty());
  private final IdToken content = new IdToken(account, grant, Optional.of("n-1"), NOW);
  private final String token = SIGNER.sign(content, KEY.id(), PAIR.privateKey());

  @Override
  public IdTokenSigner signer(String issuer) {
    return new NimbusSigner(issuer);
  }

  @Test
  void aTokenHoldsTheseClaimsAndNoOthers() throws Exception {
    SignedJWT jwt = SignedJWT.parse(token);

    assertThat(jwt.getHeader().getAlgorithm()).isEqualTo(JWSAlgorithm.RS256);
    assertThat(jwt.getPayload().toJSONObject())
        .containsOnly(
            Map.entry("iss", "https://id.example.org"),
            Map.entry("sub", account.id().toString()),
            Map.entry("aud", "wiki"),
            Map.entry("iat", 1_000_000_000L),
            Map.entry("exp", 1_000_003_600L),
            Map.entry("auth_time", 999_999_940L),
            Map.entry("amr", List.of("pop", "user", "mfa")),
            Map.entry("nonce", "n-1"),
            Map.entry("sid", grant.id().toString()),
            Map.entry("email", "owner@example.org"),
            Map.entry("email_verified", true),
            Map.entry("groups", List.of("staff")));
  }

  @Test
  void anUnsignedTokenOrAMacUnderThePublicKeyIsRefused() throws Exception {
    var claims = SignedJWT.parse(token).getJWTClaimsSet();
    SignedJWT mac =
        new SignedJWT(new JWSHeader.Builder(JWSAlgorithm.HS256).keyID(KEY.id()).build(), claims);
    mac.sign(new MACSigner(KEY.publicKey().toArray()));

    assertThat(List.of(mac.serialize(), new PlainJWT(claims).serialize()))
        .allSatisfy(text -> assertThat(SIGNER.read(text, List.of(KEY))).isEmpty());
  }
}
