package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who may use the routes under /Admin, and that one of them always remains. */
class AdminAccessIT {
  private static final List<String> GETS = underAdmin(AllRoutes.GETS);
  private static final List<String> POSTS = underAdmin(AllRoutes.POSTS);

  private static Server server;
  private static Visitor admin;

  @BeforeAll
  static void start() {
    server = Server.start(Server.newMysqlDatabase());
    Member first = new Member(server);
    String link =
        CommandResult.json(server, "user", "invite", first.email, "--group", "admin")
            .get("link")
            .asString();
    first.browser.submit(
        first.browser.get(link),
        "[name=Input.ConfirmPassword]",
        "Input.Password",
        Member.PASSWORD,
        "Input.ConfirmPassword",
        Member.PASSWORD);
    Member.logIn(first.browser, first.email, Member.PASSWORD);
    admin = byPasskey(first);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void anAdminReachesEveryRoute() {
    assertThat(GETS)
        .contains("/Admin", "/Admin/Users/AA")
        .allSatisfy(
            route ->
                assertThat(admin.get(route).status())
                    .as(route)
                    .isEqualTo(route.matches("/Admin/(Users|Apps)/(AA|Edit)") ? 404 : 200));
    assertThat(POSTS)
        .contains("/Admin/Users/AA/Delete")
        .allSatisfy(route -> assertThat(admin.post(route).status()).as(route).isIn(303, 400, 404));
  }

  @Test
  void visitorsAreSentToLogIn() {
    assertThat(everyReplyTo(new Visitor(server)))
        .allSatisfy(reply -> assertThat(reply.location()).startsWith("/Account/Login"));
  }

  @Test
  void membersAreRefused() {
    assertRefusedEverywhere(byPasskey(Member.signedIn(server)), "for admins only");
  }

  @Test
  void soAreAdminsWhoUsedAPasswordAndFormerAdmins() {
    Member second = Member.signedIn(server);
    Visitor withPasskey = byPasskey(second);
    setGroups(admin, pageOf(withPasskey), "admin");
    assertThat(withPasskey.get("/Admin").status()).isEqualTo(200);

    assertRefusedEverywhere(second.browser, "need a login with a passkey");

    setGroups(admin, pageOf(withPasskey), "");
    assertRefusedEverywhere(withPasskey, "for admins only");
  }

  @Test
  void twoAdminsWhoRemoveEachOtherAtOnceLeaveOne() {
    List<Visitor> pair = List.of(admin, byPasskey(Member.signedIn(server)));
    for (int round = 0; round < 8; round++) {
      pair.forEach(each -> setGroups(admin, pageOf(each), "admin"));
      CyclicBarrier start = new CyclicBarrier(2);
      List<CompletableFuture<Reply>> replies =
          List.of(demote(pair.get(0), pair.get(1), start), demote(pair.get(1), pair.get(0), start));

      assertThat(replies)
          .map(reply -> reply.join().status())
          .containsOnlyOnce(303)
          .containsAnyOf(400, 403);
      List<Visitor> left =
          pair.stream().filter(each -> each.get("/Admin").status() == 200).toList();
      assertThat(left).hasSize(1);
      admin = left.get(0);
    }
  }

  private static CompletableFuture<Reply> demote(
      Visitor actor, Visitor other, CyclicBarrier start) {
    String route = pageOf(other) + "/Groups";
    String body = "Input.Groups=&csrfToken=" + actor.csrfToken();
    return Races.elsewhere(
        () -> {
          Races.meet(start);
          return actor.postRaw(route, body);
        });
  }

  private static void assertRefusedEverywhere(Visitor visitor, String words) {
    assertThat(everyReplyTo(visitor))
        .allSatisfy(
            reply -> {
              assertThat(reply.status()).isEqualTo(403);
              assertThat(reply.page().text()).contains(words);
            });
  }

  private static List<Reply> everyReplyTo(Visitor visitor) {
    return Stream.concat(GETS.stream().map(visitor::get), POSTS.stream().map(visitor::post))
        .toList();
  }

  private static Visitor byPasskey(Member member) {
    Visitor visitor = new Visitor(server);
    assertThat(Member.logIn(visitor, member.addPasskey()).status()).isEqualTo(303);
    return visitor;
  }

  private static void setGroups(Visitor actor, String page, String groups) {
    assertThat(actor.post(page + "/Groups", "Input.Groups", groups).location()).startsWith(page);
  }

  private static String pageOf(Visitor user) {
    return "/Admin/Users/" + user.get("/Account/Me").json().get("id").asString();
  }

  private static List<String> underAdmin(List<String> routes) {
    return routes.stream().filter(route -> route.startsWith("/Admin")).toList();
  }
}
