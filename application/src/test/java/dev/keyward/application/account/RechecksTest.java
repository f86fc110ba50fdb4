package dev.keyward.application.account;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.mail.Links;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.testing.Meanwhile;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.Browser;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was read before the account's lock is read again under it. */
class RechecksTest {
  private static final EmailAddress EMAIL = EmailAddress.of("guest@example.org");

  private final World world = new World();
  private final AccountStore accounts = world.stores.accounts();
  private final Account claim = StoreSamples.signUp(EMAIL).with(AccountFlag.IMPORTED);
  private final Browser browser = world.newBrowser();

  @BeforeEach
  void store() {
    accounts.addNew(claim);
  }

  @Test
  void aClaimThatWasConfirmedIsNotRemoved() {
    Meanwhile.beforeTheLock(world, () -> accounts.update(claim.confirm()));

    world.use(AccountRemoval.class).removeClaimsOn(EMAIL);

    assertThat(accounts.findOwner(EMAIL)).isPresent();
  }

  @Test
  void norGivenAnInvitationsGroups() {
    Meanwhile.beforeTheLock(world, () -> accounts.update(claim.confirm()));

    accepted(world.use(OperatorLinks.class).invite(EMAIL.text(), List.of("admin"), COMMAND_LINE));

    assertThat(accounts.findOwner(EMAIL)).contains(claim.confirm());
  }

  @Test
  void norConfirmedAgain() {
    String link = link();
    accounts.update(claim.confirm());

    assertRefused(world.use(ConfirmSignUp.class).inspect(link), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aLinkThatWasCancelledConfirmsNothing() {
    String link = link();
    Meanwhile.beforeTheLock(world, () -> world.stores.links().removeAllOf(claim.id()));

    assertRefused(
        world.use(ConfirmSignUp.class).inSameBrowser(link, browser), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aConfirmationLeavesNoLink() {
    String other = link();

    accepted(world.use(ConfirmSignUp.class).inSameBrowser(link(), browser));

    assertRefused(
        world.use(Links.class).find(other, LinkPurpose.CONFIRM_SIGN_UP),
        AccountRefusal.LINK_INVALID);
  }

  @Test
  void aPasswordThatWasChangedConfirmsNobody() {
    Person owner = world.person("owner@example.org");
    SignedIn user = owner.user();
    Meanwhile.beforeTheLock(
        world, () -> accounts.update(user.account().setPassword(new PasswordHash("another"))));

    assertRefused(
        world
            .use(ConfirmIdentity.class)
            .byPassword(
                user, new Password(World.PASSWORD), new SecondFactorProof.Code(""), browser),
        AccountRefusal.WRONG_PASSWORD);
  }

  @Test
  void aUserWhoWasDeletedDoesNotStopTheEndOfEveryonesSessions() {
    List<SignedIn> users =
        Stream.of("a", "b", "c").map(name -> world.person(name + "@example.org").user()).toList();
    Meanwhile.beforeTheLock(world, () -> accounts.remove(users.get(0).id()));

    assertThat(accepted(world.use(EndSessions.class).ofEveryone(COMMAND_LINE))).isEqualTo(2);
    assertThat(users).noneMatch(world::isLive);
  }

  @Test
  void anAddressThatIsTakenDuringTheProofIsRefused() {
    String link = link();
    PasskeyStore real = world.stores.passkeys();
    world.provide(
        Proxy.newProxyInstance(
            PasskeyStore.class.getClassLoader(),
            new Class<?>[] {PasskeyStore.class},
            (proxy, method, arguments) -> {
              // Only the proof reads keys once the password is hashed.
              if (world.hasher.hashes > 0) {
                accounts.add(StoreSamples.signUp(EMAIL).confirm());
              }
              return method.invoke(real, arguments);
            }));

    assertRefused(
        world
            .use(ConfirmElsewhere.class)
            .withNewPassword(link, World.twice(World.PASSWORD), browser),
        AccountRefusal.EMAIL_TAKEN);
    assertThat(accounts.find(claim.id())).contains(claim);
  }

  private String link() {
    return world
        .use(Links.class)
        .issue(LinkPurpose.CONFIRM_SIGN_UP, claim.id(), EMAIL, browser)
        .text();
  }
}
