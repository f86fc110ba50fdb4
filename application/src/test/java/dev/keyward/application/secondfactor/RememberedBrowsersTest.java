package dev.keyward.application.secondfactor;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RememberedBrowsersTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final CredentialId key = owner.addSecurityKey();
  private final SecondFactorSignIn signIn = world.use(SecondFactorSignIn.class);

  @BeforeEach
  void turnOn() {
    owner.turnSecondFactorOn();
  }

  @Test
  void theCookieStandsForItsFactorForThirtyDays() {
    Token cookie = remember(owner.showKey(key)).orElseThrow();

    world.pass(Duration.ofDays(30).minusSeconds(1));
    assertThat(accepted(skip(cookie)).user().session().method())
        .isEqualTo(SignInMethod.PASSWORD_AND_KEY);
    world.pass(Duration.ofSeconds(1));
    assertRefused(skip(cookie), SessionRefusal.SECOND_FACTOR_NEEDED);
  }

  @Test
  void itsSessionChangesNoWayIn() {
    SignedIn user = accepted(skip(remember(owner.showKey(key)).orElseThrow())).user();

    assertRefused(
        world.use(Safeguards.class).turnSecondFactorOff(user, owner.browser),
        SessionRefusal.NOT_RECENT);
  }

  @Test
  void aRecoveryCodeHasNoBrowserRemembered() {
    assertThat(remember(new SecondFactorProof.Code(owner.createRecoveryCodes().get(0)))).isEmpty();
  }

  @Test
  void anotherAccountsCookieSkipsNothingAndLeavesTheTicketGood() {
    Token cookie = remember(owner.showKey(key)).orElseThrow();
    Person other = world.person("other@example.org");
    CredentialId othersKey = other.addSecurityKey();
    other.turnSecondFactorOn();
    Ticket ticket = other.ticket();

    assertRefused(
        signIn.finishAsRemembered(ticket, cookie, other.browser),
        SessionRefusal.SECOND_FACTOR_NEEDED);
    accepted(signIn.finish(ticket, other.showKey(othersKey), other.browser));
  }

  private Optional<Token> remember(SecondFactorProof proof) {
    return accepted(signIn.finishAndRemember(owner.ticket(), proof, owner.browser)).cookie();
  }

  private Outcome<Admission> skip(Token cookie) {
    world.pass(Duration.ofMillis(1));
    return signIn.finishAsRemembered(owner.ticket(), cookie, owner.browser);
  }
}
