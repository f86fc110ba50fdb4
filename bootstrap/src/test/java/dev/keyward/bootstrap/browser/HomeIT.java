package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class HomeIT {
  @RegisterExtension final People people = new People();

  @Test
  void listsTheAppsAndLeadsToTheNextStep(@TempDir Path theme) throws IOException {
    Files.writeString(
        Files.createDirectory(theme.resolve("assets")).resolve("app-photos-example-org.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4'><rect width='4' height='4' fill='#f2b134'/><path d='M0 4l1.6-2.4L3 4zM2 4l1-1.4L4 4z' fill='#00695c'/></svg>");
    try (Server server = Server.start(Map.of("KEYWARD_THEME_DIR", theme.toString()))) {
      CommandResult.json(
          server,
          "client",
          "add",
          "--name",
          "Wiki",
          "--redirect-uri",
          "https://wiki.example.org/back",
          "--home-url",
          "https://wiki.example.org/start");
      CommandResult.json(
          server,
          "client",
          "add",
          "--name",
          "Photos",
          "--redirect-uri",
          "https://photos.example.org/back");
      CommandResult.json(server, "host", "add", "board.example.org");
      CommandResult.json(server, "host", "add", "payroll.example.org", "--group", "staff");
      Person owner = people.visitorTo(server);
      owner.signUp();

      owner.followLink("Home");
      assertThat(owner.page.locator(".tiles .row-title"))
          .hasText(new String[] {"board", "Photos", "Wiki"});
      assertThat(owner.page.locator(".tiles a").last())
          .hasAttribute("href", "https://wiki.example.org/start");
      assertThat(owner.page.locator(".tiles img")).hasJSProperty("naturalWidth", 150);
      owner.sees("Your account can be phished");
      PageAudit.check(owner, "home-phishable");

      owner.page.getByText("Add a passkey").click();
      owner.page.waitForURL("**/RenamePasskey/*");
      owner.namePasskey("Laptop");
      owner.followLink("Home");
      owner.followLink("Set up recovery codes");
      List<String> codes = owner.createRecoveryCodes();
      owner.page.navigate("/");
      owner.sees("your password still can");
      PageAudit.check(owner, "home");

      codes
          .subList(0, 7)
          .forEach(code -> Recoveries.linkForCode(new Visitor(server), owner.email, code));
      for (String page : List.of("/Account/Manage/Recovery", "/Account/Manage/SecondFactor", "/")) {
        owner.page.navigate(page);
        owner.sees("You have only 3 recovery codes left.");
      }
      PageAudit.check(owner, "home-few-codes");
    }
  }
}
