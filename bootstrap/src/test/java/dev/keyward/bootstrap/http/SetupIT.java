package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SetupIT {
  @Test
  void anyNodeTakesTheLinkOnceAndWithoutItThereIsNoPage() {
    Map<String, String> settings = new HashMap<>(Server.newMysqlDatabase());
    settings.put("KEYWARD_URL", "http://localhost:1");
    settings.put("KEYWARD_SECRET", "s".repeat(40));
    try (Server one = Server.start(settings);
        Server two = Server.start(settings)) {
      Visitor stranger = new Visitor(one);
      assertThat(List.of("/Setup", "/Setup?code=AAAA"))
          .allSatisfy(
              url ->
                  assertThat(stranger.get(url).page().text())
                      .isEqualTo(stranger.get("/Nothing").page().text()));
      assertThat(stranger.fetch("/Setup/Options?username=a@example.org").status()).isEqualTo(400);

      List<Prepared> tabs =
          List.of(
              new Prepared(new Visitor(two), one.setupLink(), "first@example.org"),
              new Prepared(new Visitor(one), two.setupLink(), "second@example.org"));
      List<CompletableFuture<Integer>> posts =
          tabs.stream().map(tab -> Races.elsewhere(tab::post)).toList();

      assertThat(posts).map(CompletableFuture::join).containsExactlyInAnyOrder(303, 404);
      assertThat(tabs)
          .map(tab -> tab.browser.get("/Admin").status())
          .containsExactlyInAnyOrder(200, 303);
      assertThat(CommandResult.json(one, "user", "list")).hasSize(1);
      assertThat(stranger.get(one.setupLink()).status()).isEqualTo(404);
      int before = one.log().length();
      one.restart();
      assertThat(one.log().substring(before)).doesNotContain("/Setup?");
    }
  }

  /** A set-up page whose prompt has been answered. */
  private static final class Prepared {
    final Visitor browser;
    private final Reply page;
    private final String[] fields;

    Prepared(Visitor browser, String link, String address) {
      this.browser = browser;
      page = browser.get(link);
      String options =
          browser
              .fetch(
                  page.page().expectFirst("passkey-submit").attr("options-url")
                      + "&username="
                      + address)
              .body();
      fields =
          new String[] {
            "Input.Email",
            address,
            "Input.CredentialJson",
            new SoftwareAuthenticator(browser.server().origin()).create(options)
          };
    }

    int post() {
      return browser.submit(page, "[name=Input.Email]", fields).status();
    }
  }
}
