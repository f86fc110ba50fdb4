package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.CALLBACK;
import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Answers by form post, as ASP.NET Core's handler asks for them. */
class FormPostIT {
  private static final Visitor OWNER = Member.signedIn(SERVER).browser;
  private static final RegisteredApp ASPNET =
      RegisteredApp.add("Shop", "--id-token-response", "--redirect-uri", "org.example.app:/cb");

  /** What the untouched handler sends, but for its ids and addresses. */
  private static final String[] DEFAULTS = {
    "response_type",
    "id_token",
    "scope",
    "openid profile",
    "response_mode",
    "form_post",
    "nonce",
    "638.abc",
    "state",
    "CfDJ8\"><b>",
    "x-client-SKU",
    "ID_NET10_0",
    "x-client-ver",
    "8.0.1.0",
    "code_challenge",
    "",
    "code_challenge_method",
    ""
  };

  @Test
  void aCodeComesInAFormWithTheStateAsText() {
    Reply page = WIKI.authorize(OWNER, "response_mode", "form_post", "state", "\"><script>");
    Map<String, String> fields = posted(page);

    assertThat(fields)
        .containsOnlyKeys("code", "state", "iss")
        .containsEntry("state", "\"><script>");
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    assertThat(WIKI.redeem(fields.get("code")).status()).isEqualTo(200);
  }

  @Test
  void theUntouchedHandlerGetsAnIdTokenWithAName() throws Exception {
    Map<String, String> fields = posted(ASPNET.authorize(OWNER, DEFAULTS));

    assertThat(fields).containsOnlyKeys("id_token", "state", "iss");
    assertThat(SignedJWT.parse(fields.get("id_token")).getJWTClaimsSet().getClaims())
        .containsEntry("nonce", "638.abc")
        .containsKeys("name", "preferred_username", "sid");
  }

  @Test
  void refusalsComeByFormToo() {
    assertThat(posted(WIKI.authorize(OWNER, DEFAULTS)))
        .containsEntry("error", "unauthorized_client");
    assertThat(posted(ASPNET.authorize(OWNER, changed("nonce", ""))))
        .containsEntry("error", "invalid_request");
    assertThat(posted(ASPNET.authorize(new Visitor(SERVER), changed("prompt", "none"))))
        .containsEntry("error", "login_required");
    String deny =
        ASPNET
            .authorize(OWNER, changed("prompt", "consent"))
            .page()
            .expectFirst("a:contains(Cancel)")
            .attr("href");
    assertThat(posted(OWNER.get(deny))).containsEntry("error", "access_denied");
  }

  @Test
  void anIdTokenNeverTravelsInAnAddress() {
    for (String[] request :
        List.of(
            changed("response_mode", ""),
            changed("response_mode", "fragment"),
            changed("response_mode", "query"),
            changed("redirect_uri", "org.example.app:/cb"))) {
      assertThat(ASPNET.authorize(OWNER, request).location())
          .contains("error=unsupported_response_type")
          .doesNotContain("eyJ");
    }
  }

  private static String[] changed(String... changes) {
    return Stream.concat(Stream.of(DEFAULTS), Stream.of(changes)).toArray(String[]::new);
  }

  private static Map<String, String> posted(Reply page) {
    Element form = page.page().expectFirst("form[method=post]");
    assertThat(form.attr("action")).isEqualTo(CALLBACK);
    return form.select("input").stream()
        .collect(Collectors.toMap(input -> input.attr("name"), Element::val));
  }
}
