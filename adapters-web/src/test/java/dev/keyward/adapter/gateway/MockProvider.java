package dev.keyward.adapter.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A provider on loopback whose every answer a test can bend. It checks neither secret nor verifier.
 */
final class MockProvider implements AutoCloseable {
  final String issuer;
  final Map<String, Object> metadata = new HashMap<>();
  final Map<String, Object> userInfo = new HashMap<>();
  final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();

  /** The Authorization header and the body of each token request. */
  final List<String> tokenRequests = new CopyOnWriteArrayList<>();

  volatile ECKey published = newKey();
  volatile UnaryOperator<JWTClaimsSet.Builder> bend = UnaryOperator.identity();
  volatile Function<JWTClaimsSet, String> sign = claims -> signed(claims, published);

  private final Map<String, JWTClaimsSet> codes = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  MockProvider() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/tenant/";
    metadata.putAll(
        Map.of(
            "issuer",
            issuer,
            "authorization_endpoint",
            issuer + "auth?policy=p",
            "token_endpoint",
            issuer + "token",
            "jwks_uri",
            issuer + "keys",
            "userinfo_endpoint",
            issuer + "me",
            "subject_types_supported",
            List.of("public")));
    handlers.put(".well-known/openid-configuration", exchange -> json(exchange, 200, metadata));
    handlers.put("keys", exchange -> json(exchange, 200, new JWKSet(published).toJSONObject()));
    handlers.put("me", exchange -> json(exchange, 200, userInfo));
    handlers.put("token", this::token);
    server.createContext(
        "/tenant/",
        exchange ->
            handlers
                .get(exchange.getRequestURI().getPath().substring("/tenant/".length()))
                .handle(exchange));
    server.setExecutor(threads);
    server.start();
  }

  String logIn(URI address, String subject) {
    String code = UUID.randomUUID().toString();
    Instant now = Instant.now();
    codes.put(
        code,
        new JWTClaimsSet.Builder()
            .issuer(issuer)
            .subject(subject)
            .audience("keyward")
            .claim("iat", now.getEpochSecond())
            .claim("exp", now.getEpochSecond() + 300)
            .claim("nonce", URLUtils.parseParameters(address.getRawQuery()).get("nonce").get(0))
            .claim("email", "owner@example.org")
            .claim("email_verified", true)
            .build());
    return code;
  }

  static ECKey newKey() {
    try {
      return new ECKeyGenerator(Curve.P_256).generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  static String signed(JWTClaimsSet claims, ECKey key) {
    try {
      SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.ES256), claims);
      token.sign(new ECDSASigner(key));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  static void json(HttpExchange exchange, int status, Map<String, ?> body) throws IOException {
    byte[] bytes = JSONObjectUtils.toJSONString(body).getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  private void token(HttpExchange exchange) throws IOException {
    String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    tokenRequests.add(exchange.getRequestHeaders().getFirst("Authorization") + " " + form);
    JWTClaimsSet claims = codes.get(URLUtils.parseParameters(form).get("code").get(0));
    if (claims == null) {
      json(exchange, 400, Map.of("error", "invalid_grant"));
    } else {
      json(
          exchange,
          200,
          Map.of(
              "token_type",
              "Bearer",
              "access_token",
              "hidden",
              "id_token",
              sign.apply(bend.apply(new JWTClaimsSet.Builder(claims)).build())));
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
