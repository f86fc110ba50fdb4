package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;

import dev.keyward.application.identity.People;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Transports;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An export held in lists, the world that it is imported into, and what the import reports. */
final class OldSite extends InMemoryForeignExport implements ImportListener {
  final World world = new World();
  final List<String> badRows = new ArrayList<>();
  final List<String> progress = new ArrayList<>();
  final List<Refusal> doubts = new ArrayList<>();
  Runnable afterWritingUsers = () -> {};

  ForeignUser user(String name, AccountFlag... flags) {
    return add(
        new ForeignUser(
            new UserHandle(Bytes.utf8(name)),
            EmailAddress.of(name + "@example.org"),
            Optional.of("old " + World.PASSWORD),
            Set.of(flags)));
  }

  ForeignUser add(ForeignUser user) {
    addUser(Outcome.accepted(user));
    return user;
  }

  CredentialId passkey(ForeignUser owner) {
    return passkey(owner.handle(), world.newCredentialId());
  }

  CredentialId passkey(UserHandle owner, CredentialId id) {
    AuthenticatorState state = new AuthenticatorState(0, AuthenticatorState.Backup.BACKED_UP);
    addPasskey(
        Outcome.accepted(
            new ForeignPasskey(
                id,
                owner,
                Bytes.utf8("key"),
                Bytes.EMPTY,
                Transports.NONE,
                state,
                Optional.empty(),
                world.now())));
    return id;
  }

  Outcome<ImportSummary> run(ImportAccounts.Choices choices) {
    return world.use(ImportAccounts.class).run(this, choices, this, Actor.COMMAND_LINE);
  }

  Outcome<ImportSummary> run() {
    return run(new ImportAccounts.Choices(/* dryRun= */ false, /* skipInvalid= */ false));
  }

  ImportSummary runSkippingInvalid() {
    return accepted(run(new ImportAccounts.Choices(/* dryRun= */ false, /* skipInvalid= */ true)));
  }

  Optional<Account> account(ForeignUser user) {
    return world.stores.accounts().find(ForeignUser.idOf(user.handle()));
  }

  Outcome<PasswordSignIn.Result> givePassword(ForeignUser user, String password) {
    return world
        .use(PasswordSignIn.class)
        .signIn(user.email().text(), new Password(password), Stay.THIS_VISIT, world.newBrowser());
  }

  Outcome<Admission> logIn(ForeignUser user, CredentialId key) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    Browser browser = world.newBrowser();
    String posted =
        world.verifier.assertion(
            key, Optional.of(user.handle()), signIn.start(browser).challenge(), 0);
    return signIn.finish(posted, Stay.THIS_VISIT, browser);
  }

  @Override
  public void progress(Phase phase, Part part, int rows) {
    progress.add(phase + " " + part + " " + rows);
    if (phase == Phase.WRITING && part == Part.USERS) {
      afterWritingUsers.run();
    }
  }

  @Override
  public void badRow(Part part, int line, Refusal why) {
    badRows.add((part + " " + line + " " + why.reason() + " " + why.detail()).strip());
  }

  Outcome<ImportSummary> runWith(Map<String, String> groups, Map<String, String> providers) {
    return run(
        new ImportAccounts.Choices(
            /* dryRun= */ false,
            /* skipInvalid= */ false,
            /* trustAddresses= */ false,
            groups,
            providers));
  }

  Outcome<ImportSummary> runTrustingAddresses() {
    return run(
        new ImportAccounts.Choices(
            /* dryRun= */ false,
            /* skipInvalid= */ false,
            /* trustAddresses= */ true,
            Map.of(),
            Map.of()));
  }

  List<String> groupsOf(ForeignUser user) {
    return GroupName.sorted(account(user).orElseThrow().groups());
  }

  Names namesOf(ForeignUser user) {
    return world.use(People.class).namesOf(account(user).orElseThrow());
  }

  Map<String, Object> claimsOf(ForeignUser user) {
    return world.use(People.class).claimsOf(account(user).orElseThrow());
  }

  Outcome<Admission> logInWithCode(ForeignUser user, String code) {
    Browser browser = world.newBrowser();
    PasswordSignIn.Result due =
        accepted(
            world
                .use(PasswordSignIn.class)
                .signIn(
                    user.email().text(), new Password(World.PASSWORD), Stay.THIS_VISIT, browser));
    return world
        .use(SecondFactorSignIn.class)
        .finish(
            ((PasswordSignIn.Result.SecondFactorDue) due).ticket(),
            new SecondFactorProof.Code(code),
            browser);
  }

  @Override
  public void doubtfulRow(Part part, int line, Refusal why) {
    doubts.add(why);
  }
}
