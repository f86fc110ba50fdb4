package dev.keyward.bootstrap.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An app on the shared server, and the requests that it makes. Fields are names and values. */
record RegisteredApp(String id, String secret) {
  static final Server SERVER = Server.shared();
  static final String CALLBACK = OidcClient.CALLBACK;
  static final String TOKEN = "/oidc/token";

  static final String VERIFIER = OidcClient.VERIFIER;
  static final String CHALLENGE = OidcClient.CHALLENGE;

  static final RegisteredApp WIKI = add("Wiki");
  static final RegisteredApp PUBLIC = add("Notes", "--public");

  static RegisteredApp add(String name, String... options) {
    Stream<String> command = Stream.of("client", "add", "--name", name, "--redirect-uri", CALLBACK);
    return of(
        CommandResult.json(
            SERVER, Stream.concat(command, Stream.of(options)).toArray(String[]::new)));
  }

  static RegisteredApp of(JsonNode printed) {
    return new RegisteredApp(
        printed.get("client_id").asString(), printed.path("client_secret").asString(""));
  }

  /** A good authorization request, but for the changes. An empty value counts as absent. */
  String request(String... changes) {
    return form(
        List.of(
            "client_id",
            id,
            "redirect_uri",
            CALLBACK,
            "response_type",
            "code",
            "scope",
            "openid",
            "code_challenge",
            CHALLENGE,
            "code_challenge_method",
            "S256"),
        changes);
  }

  Reply authorize(Visitor browser, String... changes) {
    return browser.get("/oidc/authorize?" + request(changes));
  }

  String code(Visitor browser) {
    return answer(authorize(browser)).get("code");
  }

  Reply redeem(String code, String... changes) {
    return call(
        TOKEN,
        form(
            List.of(
                "client_id",
                id,
                "client_secret",
                secret,
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                CALLBACK,
                "code_verifier",
                VERIFIER),
            changes),
        Map.of());
  }

  JsonNode signIn(Visitor browser) {
    return tokensFor(authorize(browser));
  }

  JsonNode tokensFor(Reply redirect) {
    Reply reply = redeem(answer(redirect).get("code"));
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    return reply.json();
  }

  Reply refresh(JsonNode tokens) {
    return withBasic(
        TOKEN,
        "grant_type",
        "refresh_token",
        "refresh_token",
        tokens.get("refresh_token").asString());
  }

  Reply withBasic(String path, String... fields) {
    String pair = Base64.getEncoder().encodeToString((id + ":" + secret).getBytes(UTF_8));
    return call(path, form(List.of(), fields), Map.of("Authorization", "Basic " + pair));
  }

  /** A POST as a server sends it: no cookie, no origin. */
  static Reply call(String path, String form, Map<String, String> headers) {
    Visitor app = new Visitor(SERVER);
    app.headers.putAll(Map.of("Origin", "", "Sec-Fetch-Site", "", "Accept", "application/json"));
    app.headers.putAll(headers);
    return app.postRaw(path, form);
  }

  static Reply userInfo(JsonNode tokens) {
    return OidcClient.userInfo(SERVER, tokens);
  }

  /** The parameters of a redirect to the callback. */
  static Map<String, String> answer(Reply redirect) {
    assertThat(redirect.location()).startsWith(CALLBACK + "?");
    return Stream.of(redirect.location().substring(CALLBACK.length() + 1).split("&", -1))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  static JsonNode claims(JsonNode tokens) {
    return JsonMapper.shared()
        .readTree(
            Base64.getUrlDecoder().decode(tokens.get("id_token").asString().split("\\.", -1)[1]));
  }

  static void assertError(Reply reply, int status, String error) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(status);
    assertThat(reply.json().get("error").asString()).isEqualTo(error);
  }

  static String form(List<String> usual, String... changes) {
    List<String> all = Stream.concat(usual.stream(), Stream.of(changes)).toList();
    Map<String, String> fields = new LinkedHashMap<>();
    IntStream.range(0, all.size() / 2).forEach(i -> fields.put(all.get(2 * i), all.get(2 * i + 1)));
    return Visitor.encode(
        fields.entrySet().stream()
            .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
            .toList());
  }
}
