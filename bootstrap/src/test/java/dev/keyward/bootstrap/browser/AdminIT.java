package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The first admin goes through every page and action. */
class AdminIT {
  private static final String MARKUP = "<img src=x>\"&amp;";

  @RegisterExtension final People people = new People();
  private Person admin;

  @Test
  void runsTheSiteFromThePages() throws SQLException {
    Map<String, String> database = Server.newMysqlDatabase();
    try (Server server = Server.start(database)) {
      admin = people.visitorTo(server);
      admin.page.navigate(
          CommandResult.json(server, "user", "invite", admin.email, "--group", "admin")
              .get("link")
              .asString());
      admin.submit("Sign up with a passkey");

      Member member = new Member(server, "o'member@example.org").join();
      String key = member.addPasskey().id().toBase64Url();
      member.browser.post("/Account/Manage/RenamePasskey/" + key, "Input.Name", MARKUP);
      addEarlierSignIns(database);

      admin.followLink("Admin");
      admin.sees("2 (100%)");
      assertThat(admin.page.locator(".chart rect.passkey")).hasCount(21);
      assertThat(admin.page.locator("#to-do li"))
          .containsText(new String[] {"second way in", "KEYWARD_SMTP_URL", "first app"});
      check("overview");
      findAndInviteUsers(member);
      changeAUser(member);
      manageApps();
      manageHosts();
      manageGroups();
      readTheLog();
      endEveryonesSessions(Member.signedIn(server));
    }
  }

  private void findAndInviteUsers(Member member) {
    admin.followLink("Users");
    admin.field("Email").fill("guest@example.org");
    admin.field("Groups").fill("staff, wiki");
    admin.submit("Create invitation");
    admin.sees("/Account/ConfirmEmail");
    assertThat(admin.page.locator("main")).not().containsText("being mailed");
    assertThat(AuthenticatorApp.decode(admin.page.locator(".qr")))
        .isEqualTo(admin.page.locator(".secret").innerText());
    check("invitation");
    admin.followLink("Users");
    check("users");
    admin.followLink(admin.email);
    admin.submit("Disable");
    admin.sees("This is the last admin");
    admin.followLink("Users");
    assertThat(search("", "Invited")).containsText("guest@example.org");
    assertThat(search("", "No passkey")).hasCount(0);
    assertThat(search("O'M", "Everyone")).hasCount(1);
    admin.followLink(member.email);
  }

  private void changeAUser(Member member) {
    group("staff").check();
    admin.submit("Save groups");
    assertThat(group("staff")).isChecked();
    admin.enter("UserName", "../admin");
    admin.sees("A user name has up to 64");
    admin.field("Name").fill(MARKUP);
    admin.enter("UserName", "Member");
    assertThat(member.browser.get("/Account/Manage/Profile").page().text())
        .contains("user name Member");
    admin.followLink("Users");
    assertThat(search("SRC=x", "Everyone")).containsText(MARKUP);
    admin.followLink(member.email);
    admin.sees(MARKUP);
    ask("Revoke");
    check("user");
    admin.submit("Yes, go ahead");
    assertThat(member.browser.get(Member.PASSKEYS).page().select(".rows li")).isEmpty();
    admin.follow(admin.page.locator("form[action$=EndSession] button"));
    assertThat(member.browser.isSignedIn()).isFalse();
    Member again = member.elsewhere();
    confirm("End all sessions");
    assertThat(again.browser.isSignedIn()).isFalse();

    admin.submit("Disable");
    assertThat(Member.logIn(member.browser, member.email, Member.PASSWORD).error())
        .contains("disabled");
    admin.submit("Enable");
    admin.submit("Issue a recovery link");
    assertThat(member.browser.get(admin.page.locator(".secret").innerText()).status())
        .isEqualTo(200);
    admin.followLink("Continue");
    confirm("Delete user");
    assertThat(admin.page.locator(".rows li")).hasCount(2);
  }

  private void manageApps() {
    admin.followLink("Apps");
    admin.field("Name").fill(MARKUP);
    group("wiki").check();
    admin.enter("RedirectUris", "not-an-address");
    assertThat(admin.alerts()).isVisible();
    admin.enter("RedirectUris", "https://wiki.example.org/callback");
    String secret = admin.page.locator(".secret").last().innerText();
    admin.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    admin.button("Copy Client secret").click();
    admin.sees("Copied");
    assertThat(admin.page.evaluate("navigator.clipboard.readText()")).isEqualTo(secret);
    check("credentials");
    admin.followLink("Continue");
    seeAnAppsValues(secret);
    admin.sees(MARKUP);
    check("apps");
    admin.followLink("Edit");
    admin.field("RequirePasskey").check();
    admin.page.getByText("More options").click();
    admin.page.getByLabel("Allow the device flow").check();
    admin.enter("BackChannelUri", "http://nas.local/logout");
    admin.sees("cannot use the device flow");
    admin.page.getByLabel("Allow the device flow").uncheck();
    Page otherTab = admin.page.context().newPage();
    otherTab.navigate("/Admin/Apps/Edit?app=" + admin.page.locator("[name=app]").inputValue());
    admin.submit("Save app");
    admin.sees("http://nas.local/logout is plain http");
    check("app");
    otherTab.getByText("Save app").click();
    assertThat(otherTab.locator("main")).containsText("nothing was saved");
    otherTab.close();
    admin.followLink("Apps");
    admin.sees("Passkey only");
    confirm("New secret");
    assertThat(admin.page.locator(".secret").last()).not().hasText(secret);
    admin.followLink("Continue");
    confirm("Rotate the key");
    confirm("Remove");
    admin.sees("No app is registered yet");
  }

  private void seeAnAppsValues(String secret) {
    admin.followLink(MARKUP);
    admin.page.getByText("Endpoints, for an app").click();
    assertThat(admin.page.content()).doesNotContain(secret);
    List<String> values = admin.page.locator(".copy code").allInnerTexts();
    String discovery = admin.page.request().get(values.get(1)).text();
    assertThat(values).hasSize(11).contains("https://wiki.example.org/callback");
    assertThat(values.subList(4, 11))
        .allSatisfy(endpoint -> assertThat(discovery).contains('"' + endpoint + '"'));
    check("app-values");
    admin.followLink("Groups");
    admin.followLink("wiki");
    check("group");
    admin.followLink("App: " + MARKUP);
    admin.followLink("Continue");
  }

  private void manageGroups() {
    admin.followLink("Groups");
    admin.field("Groups").fill("Ops");
    admin.enter("Email", admin.email);
    admin.enter("Email", "guest@example.org");
    admin.followLink("Groups");
    assertThat(admin.page.locator(".rows li"))
        .containsText(new String[] {"The admin pages", "Members: 2", "staff", "wiki"});
    check("groups");
    admin.followLink("ops");
    admin.page.locator(".rows li summary").first().click();
    admin.submit("Yes, go ahead");
    assertThat(admin.page.locator(".rows li")).containsText(admin.email);
  }

  private void manageHosts() {
    admin.followLink("Hosts");
    admin.enter("Host", "wiki.localhost");
    assertThat(admin.page.locator(".rows li")).containsText("Every user");
    admin.followLink("Overview");
    assertThat(admin.page.locator("#to-do li")).hasCount(2);
    admin.followLink("Hosts");
    admin.followLink("Edit");
    group("staff").check();
    admin.field("RequirePasskey").check();
    admin.field("PublicPaths").fill("/api/ /health");
    admin.enter("PathGroups", "/admin/");
    admin.sees("Give a plain path and its groups");
    check("host-edit");
    admin.enter("PathGroups", "/admin/=ops, owners");
    admin.sees("Public paths: /api/ /health");
    assertThat(admin.page.locator(".rows li")).containsText("staff");
    check("hosts");
    admin.enter("Host", "wiki.localhost");
    admin.sees("Passkey only");
    admin.sees("/admin/=ops,owners");
    admin.followLink("Edit");
    admin.field("RequirePasskey").uncheck();
    admin.enter("PathGroups", "");
    assertThat(admin.page.locator("main li"))
        .not()
        .containsText(Pattern.compile("Passkey only|/admin/"));
    confirm("Remove");
    admin.sees("No host is guarded yet");
  }

  private void readTheLog() {
    admin.followLink("Audit log");
    assertThat(
            admin
                .page
                .locator(".rows .tag")
                .filter(new Locator.FilterOptions().setHasText(admin.email)))
        .hasCount(24);
    check("audit");
    admin.page.getByLabel("Event").selectOption("INVITED");
    admin.submit("Filter");
    assertThat(admin.page.locator(".rows li")).hasCount(2);
    admin.page.locator("[name=user]").fill("guest@example.org");
    admin.submit("Filter");
    assertThat(admin.page.locator(".rows li")).hasCount(1);
    admin.page.getByLabel("To (UTC)").fill("2020-01-01");
    admin.submit("Filter");
    assertThat(admin.page.locator(".rows li")).hasCount(0);
  }

  private void endEveryonesSessions(Member member) {
    admin.followLink("Users");
    confirm("End everyone's sessions");
    assertThat(member.browser.isSignedIn()).isFalse();
    assertThat(admin.loggedInAs()).contains(admin.email);
  }

  private Locator search(String text, String state) {
    admin.page.locator("[name=search]").fill(text);
    admin.page.getByLabel("Show").selectOption(state);
    admin.submit("Search");
    return admin.page.locator(".rows li");
  }

  private Locator group(String name) {
    return admin.page.locator("[name='Input.Group'][value=" + name + "]");
  }

  private void ask(String action) {
    admin.page.locator("summary:text-is(\"" + action + "\")").click();
  }

  private void confirm(String action) {
    ask(action);
    admin.submit("Yes, go ahead");
  }

  private void check(String name) {
    assertThat(admin.page.locator("main img")).hasCount(0);
    PageAudit.check(admin, "admin-" + name);
  }

  /** The server's clock cannot be moved, so twenty earlier days go straight into its database. */
  private static void addEarlierSignIns(Map<String, String> database) throws SQLException {
    String copy =
        "INSERT INTO audit_events (happened_at, kind, detail, actor, address, user_agent) VALUES (?, 'SIGNED_IN', ?, '', '', '')";
    try (Connection connection = Sql.of(database).connect();
        PreparedStatement insert = connection.prepareStatement(copy)) {
      for (int daysAgo = 20; daysAgo > 0; daysAgo--) {
        for (int n = 0; n < 4 + daysAgo % 7; n++) {
          insert.setLong(1, Instant.now().minus(Duration.ofDays(daysAgo)).toEpochMilli());
          insert.setString(2, n == 8 ? "RECOVERY" : n < daysAgo / 6 ? "PASSWORD" : "PASSKEY");
          insert.executeUpdate();
        }
      }
    }
  }
}
