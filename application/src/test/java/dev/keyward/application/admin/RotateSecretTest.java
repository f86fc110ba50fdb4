package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.mail.Outbox;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.testing.FakeSealer;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.oidc.SigningKey;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.secret.SecretRefusal;
import dev.keyward.domain.secret.SecretState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RotateSecretTest {
  private static final ServerSecret FIRST = World.secret(0);
  private static final ServerSecret SECOND = World.secret(1);
  private static final ServerSecret THIRD = World.secret(2);
  private static final Mail WAITING =
      Mail.notice(EmailAddress.of("owner@example.org"), MailKind.RECOVERED, "waiting");

  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final List<String> codes = new ArrayList<>(owner.createRecoveryCodes());
  private final Totp app = owner.addApp();

  @BeforeEach
  void fillTheSite() {
    owner.turnSecondFactorOn();
    world.use(SigningKeys.class).published();
    world.deliverMail();
    world.use(Outbox.class).queue(WAITING);
  }

  @Test
  void movesEverythingSoThatTheOldSecretOpensNothing() {
    world.startWith(SECOND, FIRST);

    assertThat(accepted(rotate()))
        .isEqualTo(new RotateSecret.Rotation(true, new Resealing.Counts(1, 1, 1, 0, 0)));

    assertThat(new FakeSealer(FIRST).open(storedApp(), appContext())).isEmpty();
    assertThat(accepted(rotate()))
        .isEqualTo(new RotateSecret.Rotation(false, new Resealing.Counts(0, 0, 0, 0, 0)));
    assertThat(
            world
                .stores
                .audit()
                .matching(
                    new AuditFilter(Optional.empty(), Optional.of(EventKind.SECRET_ROTATED)), 0, 9))
        .hasSize(1);
    assertThat(world.startWith(FIRST)).isEqualTo(SecretState.UNKNOWN);
    assertThat(world.startWith(SECOND)).isEqualTo(SecretState.MATCHES);
    assertAllWorks();
  }

  @Test
  void printedCodesOutlastSeveralChanges() {
    changeTo(SECOND, FIRST);
    changeTo(THIRD, SECOND);

    world.startWith(THIRD);
    assertAllWorks();
  }

  @Test
  void cutOffAfterItsFirstWriteTheNewSecretAloneWorksAndFinishes() {
    world.startWith(SECOND, FIRST);
    world.use(Secrets.class).change();

    assertThat(world.startWith(SECOND)).isEqualTo(SecretState.ROTATION_CUT_OFF);
    assertAllWorks();
    assertThat(new FakeSealer(SECOND).open(storedApp(), appContext()))
        .as("moved by its use")
        .isPresent();
    accepted(rotate());
    assertThat(world.startWith(SECOND)).isEqualTo(SecretState.MATCHES);
  }

  @Test
  void aNodeWithBothSecretsStaysOnTheOldOneAndThenFollows() {
    assertThat(world.startWith(SECOND, FIRST)).isEqualTo(SecretState.AWAITS_ROTATION);
    Vault ofThatNode = world.use(Vault.class);
    MacKey key = world.use(ServerSecret.class).macKey("any");
    assertThat(key.tag()).isEqualTo(FIRST.macKey("any").tag());

    changeTo(SECOND, FIRST);

    assertThat(ofThatNode.openStored(storedApp(), appContext())).contains(app.secret());
    assertThat(key.tag()).isEqualTo(SECOND.macKey("any").tag());
  }

  @Test
  void whatANodeSealsBeforeItHearsOfTheChangeIsNotLost() {
    Outbox ofThatNode = world.use(Outbox.class);
    Secrets itsSecrets = world.use(Secrets.class);
    changeTo(SECOND, FIRST);
    world.deliverMail();

    ofThatNode.queue(WAITING);

    assertThat(world.deliverMail()).containsExactly(WAITING);
    assertThat(itsSecrets.areOutdated()).isFalse();
    itsSecrets.check();
    assertThat(itsSecrets.areOutdated()).isTrue();
  }

  @Test
  void nothingThatABrowserBringsOpensUnderTheOldSecret() {
    String setup = world.use(AuthenticatorApps.class).offer(owner.user()).sealed();

    changeTo(SECOND, FIRST);

    assertRefused(
        world.use(AuthenticatorApps.class).reopen(owner.user(), setup),
        SecondFactorRefusal.SETUP_INVALID);
    ServerSecret former = world.use(Secrets.class).forStoredRecords().get(1);
    assertThatThrownBy(() -> former.derive("backup")).hasMessageContaining("no key");
  }

  @Test
  void aDamagedRecordIsCountedAndLeft() {
    Bytes damaged = Bytes.utf8("damaged\n");
    world.stores.authenticatorApps().save(new AuthenticatorApp(owner.account().id(), damaged, 0));
    world.startWith(SECOND, FIRST);

    assertThat(accepted(rotate()).resealed()).isEqualTo(new Resealing.Counts(0, 1, 1, 0, 1));
    assertThat(storedApp()).isEqualTo(damaged);
  }

  @Test
  void refusesWhenThereIsNothingToChange() {
    world.startWith(FIRST, SECOND);

    assertRefused(rotate(), SecretRefusal.NOTHING_TO_ROTATE);
  }

  @Test
  void refusesToGoBack() {
    changeTo(SECOND, FIRST);
    world.startWith(FIRST, SECOND);

    assertRefused(rotate(), SecretRefusal.USED_BEFORE);
    assertThat(world.startWith(SECOND)).isEqualTo(SecretState.MATCHES);
  }

  @Test
  void ofTwoChangesAtOnceOneIsRefused() {
    world.startWith(THIRD, FIRST);
    Secrets slower = world.use(Secrets.class);
    RotateSecret itsCommand = world.use(RotateSecret.class);

    changeTo(SECOND, FIRST);

    assertThat(slower.change()).contains(SecretRefusal.CHANGED_MEANWHILE);
    assertRefused(itsCommand.rotate(Actor.COMMAND_LINE), SecretRefusal.CHANGED_MEANWHILE);
  }

  @Test
  void earlierSigningKeysCanBeWithdrawn() {
    SigningKeys keys = world.use(SigningKeys.class);
    keys.rotate(Actor.COMMAND_LINE);

    SigningKey next = keys.replaceAll(Actor.COMMAND_LINE);

    assertThat(keys.published()).containsExactly(next);
  }

  private void assertAllWorks() {
    assertThat(world.deliverMail()).contains(WAITING);
    world.use(SigningKeys.class).rotate(Actor.COMMAND_LINE);
    accepted(
        world
            .use(SecondFactorSignIn.class)
            .finish(owner.ticket(), owner.codeFrom(app), owner.browser));
    String code = codes.remove(0);
    StartRecovery recovery = world.use(StartRecovery.class);
    accepted(recovery.byCode(owner.email.text(), code, owner.browser));
    assertRefused(
        recovery.byCode(owner.email.text(), code, owner.browser),
        AccountRefusal.WRONG_EMAIL_OR_CODE);
  }

  private void changeTo(ServerSecret next, ServerSecret old) {
    world.startWith(next, old);
    accepted(rotate());
  }

  private Outcome<RotateSecret.Rotation> rotate() {
    return world.use(RotateSecret.class).rotate(Actor.COMMAND_LINE);
  }

  private Bytes storedApp() {
    return world.stores.authenticatorApps().find(owner.account().id()).orElseThrow().sealedSecret();
  }

  private String appContext() {
    return SealedAs.authenticatorApp(owner.account().id());
  }
}
