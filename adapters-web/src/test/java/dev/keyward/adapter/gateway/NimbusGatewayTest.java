package dev.keyward.adapter.gateway;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.application.outside.ProviderGatewayContract;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NimbusGatewayTest implements ProviderGatewayContract {
  private final ProviderGateway gateway = gatewayWaiting(Duration.ofSeconds(30));
  private MockProvider mock;

  @BeforeEach
  void start() throws IOException {
    mock = new MockProvider();
  }

  @AfterEach
  void stop() {
    mock.close();
  }

  @Override
  public ProviderGateway gateway() {
    return gateway;
  }

  @Override
  public Provider provider() {
    return new Provider("corp", "Corp", mock.issuer, "keyward", Bytes.EMPTY, false);
  }

  @Override
  public Provider providerThatIsDown() {
    mock.handlers.replaceAll(
        (path, handler) -> exchange -> MockProvider.json(exchange, 503, Map.of()));
    return provider();
  }

  @Override
  public String logIn(URI loginAddress, String subject) {
    return mock.logIn(loginAddress, subject);
  }

  static Stream<Arguments> wrongClaims() {
    return Stream.of(
        Arguments.of("iss", "https://other.example"),
        Arguments.of("aud", "another client"),
        Arguments.of("nonce", null),
        Arguments.of("exp", 1000L),
        Arguments.of("exp", null),
        Arguments.of("iat", 4_000_000_000L),
        Arguments.of("sub", null),
        Arguments.of("sub", ""),
        Arguments.of("sub", "a\nb"),
        Arguments.of("sub", "s".repeat(256)));
  }

  @ParameterizedTest
  @MethodSource("wrongClaims")
  void aWrongClaimIsRefused(String name, Object value) {
    mock.bend = claims -> claims.claim(name, value);

    assertBad(redeem(SECRET));
  }

  @Test
  void aTokenThatIsNotSignedByAPublishedKeyIsRefused() {
    for (Function<JWTClaimsSet, String> forge :
        List.<Function<JWTClaimsSet, String>>of(
            claims -> MockProvider.signed(claims, MockProvider.newKey()),
            claims -> new PlainJWT(claims).serialize(),
            NimbusGatewayTest::bySharedKey,
            claims -> "hidden")) {
      mock.sign = forge;
      assertBad(redeem(SECRET));
    }
  }

  @Test
  void aNewKeyWorksAtOnce() {
    accepted(redeem(SECRET));
    mock.published = MockProvider.newKey();

    assertThat(accepted(redeem(SECRET)).email()).isEqualTo("owner@example.org");
  }

  @Test
  void theAddressMayComeFromUserInfoButOnlyWithItsOwnVerdictAndSubject() {
    mock.bend = claims -> claims.claim("email", null);
    mock.userInfo.putAll(Map.of("sub", "Subject-1", "email", "other@example.org"));
    assertThat(accepted(redeem(SECRET)))
        .extracting(Testimony::email, Testimony::emailVerified)
        .containsExactly("other@example.org", false);

    mock.userInfo.put("sub", "Subject-2");
    assertBad(redeem(SECRET));

    mock.handlers.put("me", exchange -> MockProvider.json(exchange, 403, Map.of()));
    assertThat(accepted(redeem(SECRET)).email()).isEmpty();

    mock.handlers.put("me", exchange -> MockProvider.json(exchange, 500, Map.of()));
    assertRefused(redeem(SECRET), OutsideRefusal.UNREACHABLE);
  }

  @ParameterizedTest
  @CsvSource({
    "issuer, https://other.example",
    "token_endpoint, http://provider.invalid/token",
    "jwks_uri, file:///keys",
    "authorization_endpoint, javascript:alert(1)"
  })
  void unfitMetadataIsRefused(String name, String value) {
    mock.metadata.put(name, value);

    assertBad(gateway.check(provider()));
  }

  @Test
  void aProviderThatSignsByASharedKeyAloneIsRefused() {
    mock.metadata.put("id_token_signing_alg_values_supported", List.of("HS256"));

    assertBad(gateway.check(provider()));
  }

  @Test
  void aProviderThatPromisesToNameItselfMust() {
    mock.metadata.put("authorization_response_iss_parameter_supported", true);

    assertBad(redeem(SECRET));
  }

  @Test
  void theRequestsFollowWhatTheProviderPublishes() {
    mock.metadata.putAll(
        Map.of(
            "scopes_supported",
            List.of("openid", "email"),
            "token_endpoint_auth_methods_supported",
            List.of("client_secret_post")));

    assertThat(
            accepted(gateway.loginAddress(provider(), ProviderGatewayContract.newTrip(), "state")))
        .hasParameter("policy", "p")
        .hasParameter("scope", "openid email")
        .hasParameter("code_challenge_method", "S256")
        .hasNoParameter("prompt");
    accepted(redeem(SECRET));
    accepted(redeem(Optional.empty()));
    assertThat(mock.tokenRequests.get(0))
        .startsWith("null ")
        .contains("client_secret=a+secret+%2B+more", "code_verifier=");
    assertThat(mock.tokenRequests.get(1))
        .contains("client_id=keyward")
        .doesNotContain("client_secret");
  }

  @Test
  void aRedirectIsNotFollowed() {
    mock.handlers.put("elsewhere", mock.handlers.get("token"));
    mock.handlers.put(
        "token",
        exchange -> {
          exchange.getResponseHeaders().set("Location", mock.issuer + "elsewhere");
          MockProvider.json(exchange, 307, Map.of());
        });

    assertBad(redeem(SECRET));
    assertThat(mock.tokenRequests).isEmpty();
  }

  @Test
  void anEndlessAnswerIsCutOff() {
    mock.handlers.put(
        "token",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (!Thread.currentThread().isInterrupted()) {
            exchange.getResponseBody().write(new byte[8192]);
          }
        });

    assertThat(redeem(SECRET).ifRefused().orElseThrow().detail()).contains("more than");
  }

  @Test
  void anAnswerThatStallsHalfWayIsGivenUp() {
    mock.handlers.put(
        ".well-known/openid-configuration", exchange -> exchange.sendResponseHeaders(200, 1000));

    Outcome<Provider> outcome = gatewayWaiting(Duration.ofMillis(300)).check(provider());

    assertRefused(outcome, OutsideRefusal.UNREACHABLE);
  }

  @Test
  void onlySoManyRequestsWaitForOneProvider() throws InterruptedException {
    CountDownLatch waiting = new CountDownLatch(32);
    mock.handlers.put(".well-known/openid-configuration", exchange -> waiting.countDown());
    for (int n = 0; n < 32; n++) {
      new Thread(() -> gateway.check(provider())).start();
    }
    waiting.await();

    assertThat(gateway.check(provider()).ifRefused().orElseThrow().detail())
        .contains("earlier requests");
  }

  private Outcome<Testimony> redeem(Optional<String> secret) {
    Trip trip = ProviderGatewayContract.newTrip();
    return gateway.redeem(provider(), secret, trip, codeFor(trip), Optional.empty());
  }

  private static void assertBad(Outcome<?> outcome) {
    assertRefused(outcome, OutsideRefusal.BAD_ANSWER);
    assertThat(outcome.ifRefused().orElseThrow().detail())
        .doesNotContain("hidden", "eyJ", SECRET.orElseThrow());
  }

  private static ProviderGateway gatewayWaiting(Duration patience) {
    return new NimbusGateway(
        id -> URI.create("https://example.org/back/" + id), Instant::now, patience);
  }

  private static String bySharedKey(JWTClaimsSet claims) {
    try {
      SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims);
      token.sign(new MACSigner(new byte[32]));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
