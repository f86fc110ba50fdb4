package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The pages between a person and an app: stepping up, a form post, a device, and their name. */
class AppRequirementsIT {
  private static final Server SERVER = Server.shared();

  /** On another site. It shows how it was asked. */
  private static HttpServer app;

  private static String callback;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void startTheApp() throws IOException {
    app = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    app.createContext(
        "/",
        exchange -> {
          byte[] text =
              String.join(
                      " ",
                      exchange.getRequestMethod(),
                      "from",
                      exchange.getRequestHeaders().getFirst("Origin"),
                      exchange.getRequestURI().getQuery(),
                      new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                  .getBytes(UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "text/plain");
          exchange.sendResponseHeaders(200, text.length);
          exchange.getResponseBody().write(text);
          exchange.close();
        });
    app.start();
    callback = "http://127.0.0.1:" + app.getAddress().getPort() + "/callback";
  }

  @AfterAll
  static void stopTheApp() {
    app.stop(0);
  }

  /** On a server of its own, since an app for everyone guards everyone's account. */
  @Test
  void aPasswordSessionMakesAPasskeyInPlaceAndLaterShowsIt() {
    try (Server server = Server.start(Map.of())) {
      String request = requestTo(server, "--require", "passkey");
      Person owner = people.visitorTo(server);
      owner.signUp();

      owner.page.navigate(request + "&prompt=none");
      assertThat(owner.page.locator("body")).containsText("error=login_required");
      owner.page.navigate(request);
      PageAudit.check(owner, "passkey-needed-make");
      owner.submit("Create a passkey");
      assertThat(owner.page.locator("body")).containsText("code=");

      owner.page.navigate(Person.PASSKEYS);
      owner.logOut();
      owner.page.navigate(request + "&max_age=600#/item/42");
      owner.logInWithPassword();
      PageAudit.check(owner, "passkey-needed-show");
      Page otherTab = owner.page.context().newPage();
      otherTab.navigate(owner.page.url());
      owner.submit("Continue with your passkey");
      assertThat(owner.page).hasURL(Pattern.compile("/callback\\?code=.*#/item/42$"));
      otherTab.reload();
      assertThat(otherTab.locator("body")).containsText("code=");
    }
  }

  @Test
  void aFormPostLeavesByItself() {
    Person owner = people.member();

    owner.page.navigate(requestTo(SERVER) + "&response_mode=form_post");

    assertThat(owner.page.locator("body"))
        .containsText("POST from " + SERVER.origin() + " null code=");
  }

  @Test
  void aPersonNamesThemselvesAndApprovesADevice() {
    JsonNode tool =
        CommandResult.json(
            SERVER, "client", "add", "--name", "Backup <tool>", "--public", "--device-flow");
    JsonNode started =
        new Visitor(SERVER)
            .postRaw("/oidc/device", "client_id=" + tool.get("client_id").asString())
            .json();
    Person owner = people.member();
    owner.manage("Profile");
    owner.enter("Name", "Zoë <b>");
    assertThat(owner.field("Name")).hasValue("Zoë <b>");
    PageAudit.check(owner, "profile");

    owner.page.navigate("/device");
    owner.enter("Code", "BBBB-BBBB");
    owner.sees("No device is waiting");
    PageAudit.check(owner, "device");
    owner.page.navigate(started.get("verification_uri_complete").asString());
    owner.submit("Continue");
    owner.sees("Let a device use Backup <tool> as you?");
    PageAudit.check(owner, "device-ask");
    owner.submit("Yes, it is my device");
    owner.sees("The device is connected");
    PageAudit.check(owner, "device-approved");
  }

  private static String requestTo(Server server, String... options) {
    String[] command =
        Stream.concat(
                Stream.of("client", "add", "--name", "Vault", "--redirect-uri", callback),
                Stream.of(options))
            .toArray(String[]::new);
    return "/oidc/authorize?response_type=code&scope=openid&redirect_uri="
        + callback
        + "&client_id="
        + CommandResult.json(server, command).get("client_id").asString();
  }

  @Test
  void onTheWayToSuchAnAppAPasskeyIsNotOfferedAsAChoice() {
    try (Server server = Server.start(Map.of())) {
      String request = requestTo(server, "--require", "passkey");
      Member member = new Member(server);
      member.confirm(member.register().link("/Account/ConfirmEmail"));
      Visitor visitor = new Visitor(server);

      Reply loggedIn =
          visitor.post(
              "/Account/Login",
              "Input.Email",
              member.email,
              "Input.Password",
              Member.PASSWORD,
              "ReturnUrl",
              request);

      assertEquals(request, loggedIn.location());
    }
  }
}
