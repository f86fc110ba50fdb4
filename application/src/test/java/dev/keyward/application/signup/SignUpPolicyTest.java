package dev.keyward.application.signup;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignUpPolicyTest {
  private static final SignUpPolicy ONE_DOMAIN = new SignUpPolicy.Domains(Set.of("example.org"));

  private final World world = new World();
  private final Browser browser = world.newBrowser();

  @Test
  void inviteOnlyRefusesEveryWayOfSigningUp() {
    String email = "stranger@example.org";
    String posted =
        world.verifier.registration(
            world.newCredentialId(),
            accepted(world.use(SignUp.class).askForPasskey(email, browser)).challenge());
    world.provide(new SignUpPolicy.InviteOnly());

    assertRefused(signUp(email), AccountRefusal.INVITATION_NEEDED);
    assertRefused(
        world.use(SignUp.class).askForPasskey(email, browser), AccountRefusal.INVITATION_NEEDED);
    assertRefused(
        world.use(SignUp.class).withPasskey(email, posted, browser),
        AccountRefusal.INVITATION_NEEDED);
    assertThat(world.deliverMail()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@example.net",
        "a@sub.example.org",
        "a@notexample.org",
        "a@example.org.example.net",
        "example.org@example.net"
      })
  void aDomainListAdmitsExactlyItsDomains(String outsider) {
    world.provide(ONE_DOMAIN);

    assertRefused(signUp(outsider), AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
    accepted(confirm(accepted(signUp("owner@EXAMPLE.org"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x%other.test@example.org", "other.test!x@example.org"})
  void aDomainListRefusesAddressesThatLeadOnToAnotherDomain(String routed) {
    Person owner = world.person("owner@example.org");
    Token earlierLink = accepted(signUp(routed));
    world.provide(ONE_DOMAIN);

    assertRefused(confirm(earlierLink), AccountRefusal.EMAIL_ROUTED);
    assertRefusedAsNew(routed, owner, AccountRefusal.EMAIL_ROUTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=?utf-8?q?x=40other.test=3e=00?=@example.org",
        "=?UTF-8?B?eEBvdGhlci50ZXN0?=x@example.org",
        "x.=?x?q?=41?=@example.org"
      })
  void noPolicyTakesAnEncodedWord(String encoded) {
    Person owner = world.person("owner@example.org");
    assertRefusedAsNew(encoded, owner, AccountRefusal.EMAIL_ENCODED);

    world.provide(ONE_DOMAIN);
    assertRefusedAsNew(encoded, owner, AccountRefusal.EMAIL_ENCODED);

    world.provide(new SignUpPolicy.InviteOnly());
    assertRefused(
        world.use(ChangeEmail.class).request(owner.user(), encoded), AccountRefusal.EMAIL_ENCODED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"o'neil+tag@example.org", "a=b?c@example.org", "jörg@example.org"})
  void aDomainListTakesOtherUnusualAddresses(String email) {
    world.provide(ONE_DOMAIN);

    accepted(confirm(accepted(signUp(email))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x%other.test@example.org", "=?utf-8?q?x?=@example.org"})
  void aStoredAddressThatWouldBeRefusedAsNewStillSignsIn(String stored) {
    Person owner = world.person("owner@example.org");
    world.stores.accounts().update(owner.user().account().moveTo(EmailAddress.of(stored)));
    world.provide(ONE_DOMAIN);

    accepted(
        world
            .use(PasswordSignIn.class)
            .signIn(stored, new Password(World.PASSWORD), Stay.THIS_VISIT, browser));
  }

  @Test
  void thePolicyIsAskedAgainAtConfirmation() {
    Token link = accepted(signUp("stranger@example.net"));

    world.provide(ONE_DOMAIN);
    assertRefused(confirm(link), AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
    world.provide(new SignUpPolicy.InviteOnly());
    assertRefused(confirm(link), AccountRefusal.INVITATION_NEEDED);
  }

  @Test
  void aMemberMovesOnlyWithinTheDomainsEvenWithAnEarlierLink() {
    Person owner = world.person("owner@example.org");
    accepted(world.use(ChangeEmail.class).request(owner.user(), "owner@example.net"));
    String link = world.mailedCode();
    world.provide(ONE_DOMAIN);
    ChangeEmail change = world.use(ChangeEmail.class);

    assertRefused(
        change.request(owner.user(), "owner@example.net"), AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
    assertRefused(
        change.confirm(owner.user(), link, owner.browser), AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
    accepted(change.request(owner.user(), "new@example.org"));
  }

  @Test
  void aMemberNeedsNoInvitationToMove() {
    Person owner = world.person("owner@example.org");
    world.provide(new SignUpPolicy.InviteOnly());
    ChangeEmail change = world.use(ChangeEmail.class);

    accepted(change.request(owner.user(), "owner@example.net"));
    accepted(change.confirm(owner.user(), world.mailedCode(), owner.browser));
  }

  private void assertRefusedAsNew(String email, Person member, AccountRefusal cause) {
    assertRefused(signUp(email), cause);
    assertRefused(world.use(SignUp.class).askForPasskey(email, browser), cause);
    assertRefused(world.use(ChangeEmail.class).request(member.user(), email), cause);
  }

  private Outcome<Token> signUp(String email) {
    return world.use(SignUp.class).withPassword(email, World.twice(World.PASSWORD), browser);
  }

  private Outcome<Account> confirm(Token link) {
    return world
        .use(ConfirmSignUp.class)
        .inSameBrowser(link.text(), browser)
        .map(Confirmed::account);
  }
}
