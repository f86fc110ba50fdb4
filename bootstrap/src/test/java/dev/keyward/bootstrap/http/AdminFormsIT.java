package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Inbox;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;

/** The admin pages over plain HTTP, on a site with a mail server: what a script or a slip posts. */
class AdminFormsIT {
  private static final String OWNER = "owner@example.org";
  private static final String LINK = "/Account/ConfirmEmail";

  private static Inbox inbox;
  private static Sql database;
  private static Server server;
  private static Visitor admin;

  @BeforeAll
  static void start() {
    inbox = new Inbox().start();
    Map<String, String> settings = new HashMap<>(Server.newMysqlDatabase());
    settings.putAll(inbox.settings());
    database = Sql.of(settings);
    server = Server.start(settings);
    Member owner = new Member(server, OWNER);
    JsonNode printed = CommandResult.json(server, "user", "invite", OWNER, "--group", "admin");
    String link = inbox.awaitLink(OWNER, LINK);
    assertThat(printed.get("link").asString()).isEqualTo(link);
    assertThat(printed.get("mail_queued").asBoolean()).isTrue();
    owner.browser.submit(
        owner.browser.get(link),
        "[name=Input.ConfirmPassword]",
        "Input.Password",
        Member.PASSWORD,
        "Input.ConfirmPassword",
        Member.PASSWORD);
    Member.logIn(owner.browser, OWNER, Member.PASSWORD);
    admin = owner.elsewhereWith(owner.addPasskey()).browser;
  }

  @AfterAll
  static void stop() {
    server.close();
    inbox.close();
  }

  @Test
  void anInvitationIsMailedUnlessThatIsDeclined() {
    JsonNode printed =
        CommandResult.json(server, "user", "invite", "quiet1@example.org", "--no-mail");
    Reply unticked =
        admin.submit(
            admin.get("/Admin/Users"), "[name=Input.Mail]", "Input.Email", "quiet2@example.org");
    Reply mailed = invite("guest@example.org", "");

    assertThat(inbox.awaitLink("guest@example.org", LINK))
        .isEqualTo(mailed.page().select(".secret").text());
    assertThat(mailed.page().text()).contains("is being mailed");
    assertThat(unticked.page().text()).contains(LINK).doesNotContain("is being mailed");
    assertThat(printed.get("mail_queued").asBoolean()).isFalse();
    assertThat(printed.propertyNames()).contains("email", "link", "expires_at");
    assertThat(inbox.to("quiet1@example.org")).isEmpty();
    assertThat(inbox.to("quiet2@example.org")).isEmpty();
    assertThat(admin.get("/Admin").page().select("#to-do").text())
        .contains("second way in")
        .doesNotContain("Set up mail");
  }

  @Test
  void groupsMayBeTypedTickedOrBoth() {
    String page = invite("both@example.org", "typed, too").link("/Admin/Users/");
    assertThat(ticked(admin.get(page))).containsExactly("too", "typed");

    admin.post(
        page + "/Groups", "Input.Group", "too", "Input.Group", "a.b", "Input.Groups", "fresh");
    assertThat(ticked(admin.get(page))).containsExactly("a.b", "fresh", "too");
    assertThat(admin.get("/Admin/Groups/a.b").page().select(".rows li").text())
        .contains("both@example.org");

    Reply refused = admin.post(page + "/Groups", "Input.Group", "too", "Input.Groups", "<b>");
    assertThat(refused.status()).isEqualTo(400);
    assertThat(ticked(refused)).containsExactly("too");
    assertThat(refused.page().expectFirst("[name=Input.Groups]").val()).isEqualTo("<b>");
  }

  @Test
  void aBlankCheckboxDoesNotOpenAHostToEveryone() {
    assertThat(
            admin
                .post("/Admin/Hosts", "Input.Host", "blank.localhost", "Input.Group", " ")
                .status())
        .isEqualTo(400);
  }

  @Test
  void aGroupsPageRefusesBadInputAndKeepsTheLastAdmin() {
    assertThat(admin.get("/Admin/Groups/no%20name").status()).isEqualTo(404);
    assertThat(admin.post("/Admin/Groups", "Input.Groups", "a,b", "Input.Email", OWNER).status())
        .isEqualTo(400);
    assertThat(admin.post("/Admin/Groups/staff/Add", "Input.Email", "nobody@example.org").error())
        .contains("no such user");
    assertThat(admin.post("/Admin/Groups/admin/Remove", "user", OWNER).error())
        .contains("last admin");
  }

  @Test
  void oddSearchesAreAnswered() {
    for (String query :
        List.of(
            "search=%25",
            "search=%00", "search=%5C", "search=" + "x".repeat(5000), "state=x&page=999999")) {
      Reply reply = admin.get("/Admin/Users?" + query);
      assertThat(reply.status()).isEqualTo(200);
      assertThat(reply.page().select(".rows li")).isEmpty();
    }
  }

  @Test
  void theLogIsDownloadedWithItsFiltersAndWithoutFormulas() {
    Visitor stranger = new Visitor(server);
    stranger.headers.put("User-Agent", "=1+1,\"quoted\"");
    Member.logIn(stranger, OWNER, "not the password at all");
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);

    Reply csv =
        admin.get(
            admin.get("/Admin/Audit?kind=SIGN_IN_REFUSED&from=" + yesterday).link("/Download"));

    assertThat(csv.header("Content-Type")).startsWith("text/csv");
    assertThat(csv.header("Content-Disposition")).startsWith("attachment");
    assertThat(csv.header("Cache-Control")).isEqualTo("no-store");
    assertThat(csv.body().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains(OWNER)
        .endsWith(",\"'=1+1,\"\"quoted\"\"\"");
    assertThat(admin.get("/Admin/Audit/Download?to=" + yesterday.minusDays(1)).body().lines())
        .hasSize(1);
    for (String route : List.of("/Admin/Audit", "/Admin/Audit/Download")) {
      Reply refused = admin.get(route + "?from=2030-13-01");
      assertThat(refused.status()).isEqualTo(400);
      assertThat(refused.error()).contains("year-month-day");
    }
  }

  @Test
  @Timeout(value = 50, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aFaultBreaksADownloadOffSoThatNoShortFilePassesForTheLog() throws SQLException {
    String insert =
        "INSERT INTO audit_events (happened_at, kind, detail, actor, address, user_agent) VALUES ";
    String row = "(4102444800000, 'EXPORTED', '', '', '', '')";
    database.execute(insert + row.replace("EXPORTED", "UNREADABLE") + ("," + row).repeat(1500));
    try {
      assertThatThrownBy(() -> admin.get("/Admin/Audit/Download?from=2100-01-01"))
          .hasCauseInstanceOf(IOException.class);
      server.awaitLog("A download was broken off");
    } finally {
      database.execute("DELETE FROM audit_events WHERE happened_at = 4102444800000");
    }
  }

  @Test
  void invitingAgainKeepsTheGroupsAndMailsANewLink() {
    Reply first = invite("again@example.org", "crew");
    Reply userPage = admin.get(first.link("/Admin/Users/"));

    Reply second = admin.submit(userPage, "button:contains(Invite again)");

    assertThat(second.page().text()).contains("is being mailed");
    assertThat(ticked(admin.get(second.link("/Admin/Users/")))).containsExactly("crew");
    assertThat(new Visitor(server).get(first.page().select(".secret").text()).page().text())
        .contains("ask whoever invited you");
  }

  @Test
  void reloadingANewAppsPageRegistersNoSecondOne() {
    String[] fields = {
      "Input.Name", "Twice", "Input.RedirectUris", "https://twice.example.org/back"
    };
    String id = admin.post("/Admin/Apps", fields).page().select(".secret").get(1).text();

    assertThat(admin.post("/Admin/Apps", fields).location()).isEqualTo("/Admin/Apps/" + id);
  }

  private static Reply invite(String email, String groups) {
    return admin.post(
        "/Admin/Invite", "Input.Email", email, "Input.Mail", "true", "Input.Groups", groups);
  }

  private static List<String> ticked(Reply page) {
    return page.page().select("[name=Input.Group][checked]").eachAttr("value");
  }
}
