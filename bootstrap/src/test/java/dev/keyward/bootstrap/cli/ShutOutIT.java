package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Commands that leave nothing behind. */
class ShutOutIT {
  @Test
  void deletingAnAddressCancelsItsInvitationThoughSomeoneHasSignedUpSince() {
    Server server = Server.shared();
    Member stranger = new Member(server);
    String link =
        CommandResult.json(server, "user", "invite", stranger.email, "--group", "admin")
            .get("link")
            .asString();
    stranger.register();

    CommandResult.json(server, "user", "delete", stranger.email);

    assertThat(stranger.browser.get(link).status()).isEqualTo(400);
    assertThat(CommandResult.of(server, "user", "show", stranger.email).exitCode()).isOne();
  }

  @Test
  void everyonesSessionsEndAndInvitationsStay() {
    try (Server server = Server.start(Server.newMysqlDatabase())) {
      List<Member> members = List.of(Member.signedIn(server), Member.signedIn(server));
      String link =
          CommandResult.json(server, "user", "invite", "guest@example.org").get("link").asString();

      assertThat(
              CommandResult.json(server, "user", "end-sessions", "--all")
                  .get("users_signed_out")
                  .asInt())
          .isEqualTo(2);

      assertThat(members).noneMatch(member -> member.browser.isSignedIn());
      assertThat(members.get(0).elsewhere().browser.isSignedIn()).isTrue();
      assertThat(new Visitor(server).get(link).status()).isEqualTo(200);
    }
  }
}
