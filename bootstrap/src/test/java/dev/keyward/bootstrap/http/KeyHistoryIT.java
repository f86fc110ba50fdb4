package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the server remembers of a key: its deletion, and its counter. */
class KeyHistoryIT {
  private static final Server SERVER = Server.shared();

  private final Member owner = Member.signedIn(SERVER);
  private final SoftwareAuthenticator key = owner.addPasskey();

  @Test
  void aKeyThatIsMerelyMissingIsNeverSignalled() {
    SoftwareAuthenticator missing = new SoftwareAuthenticator(SERVER.origin());
    missing.create(owner.creationOptions());

    assertThat(signalFor(missing)).isEmpty();
    assertThat(
            owner.browser.fetch("/Account/PasskeySignals").json().has("allAcceptedCredentialIds"))
        .isFalse();
  }

  @Test
  void theKeysOfADeletedAccountAreSignalledAndCannotComeBack() {
    CommandResult.json(SERVER, "user", "delete", owner.email);
    assertThat(signalFor(key)).isEqualTo(key.id().toBase64Url());

    Member another = Member.signedIn(SERVER);
    assertThat(another.postNewPasskey(key.create(another.creationOptions())).error())
        .contains("was deleted before");
  }

  @Test
  void aSyncedKeyWhoseCounterFallsIsAdmittedAndNoted() {
    assertThat(List.of(7, 0))
        .allSatisfy(
            counter -> {
              Visitor visitor = new Visitor(SERVER);
              Member.postAssertion(
                  visitor,
                  key.get(Member.requestOptions(visitor), answer -> answer.counter(counter)));
              assertThat(visitor.isSignedIn()).isTrue();
            });

    assertThat(owner.browser.get("/Account/Manage/History").page().text())
        .containsOnlyOnce("another of its copies");
  }

  private static String signalFor(SoftwareAuthenticator tried) {
    return Member.logIn(new Visitor(SERVER), tried)
        .page()
        .select("passkey-signals")
        .attr("unknown-id");
  }
}
