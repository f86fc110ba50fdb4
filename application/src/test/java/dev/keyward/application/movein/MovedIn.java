package dev.keyward.application.movein;

import dev.keyward.application.identity.LoginNames;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.recoverycode.ImportedCodes;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.recoverycode.ImportedCode;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts accounts into a world as an import does, and tries their ways in. */
final class MovedIn {
  final World world = new World();
  final Browser browser = world.newBrowser();
  private long counter = 1000;

  /** Its password is {@link #passwordOf} its address. */
  Account account(String id, String email, AccountFlag... flags) {
    Account account =
        new ForeignUser(
                new UserHandle(Bytes.utf8(id)),
                EmailAddress.of(email),
                Optional.empty(),
                Set.of(flags))
            .toAccount(
                Optional.of(world.hasher.hash(new Password(passwordOf(email)))), world.now());
    world.stores.accounts().addNew(account);
    return account;
  }

  static String passwordOf(String email) {
    return "as before for " + email;
  }

  void name(Account account, String name) {
    world.use(LoginNames.class).keep(Map.of(account, LoginName.parse(name).orElseThrow()));
  }

  void codes(Account account, String... codes) {
    world
        .use(ImportedCodes.class)
        .keep(
            Map.of(
                account.id(),
                Stream.of(codes).map(code -> ImportedCode.parse(code).orElseThrow()).toList()));
  }

  CredentialId key(Account account) {
    Passkey key = StoreSamples.passkey(account);
    world.stores.passkeys().add(key);
    return key.id();
  }

  Account stored(Account account) {
    return world.stores.accounts().find(account.id()).orElseThrow();
  }

  Outcome<PasswordSignIn.Result> give(String login, String password) {
    return world
        .use(PasswordSignIn.class)
        .signIn(login, new Password(password), Stay.THIS_VISIT, browser);
  }

  SignedIn logIn(String login, String password) {
    return ((PasswordSignIn.Result.Admitted) World.accepted(give(login, password)))
        .admission()
        .user();
  }

  Outcome<Admission> logIn(CredentialId key, UserHandle carried) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    String posted =
        world.verifier.assertion(
            key, Optional.of(carried), signIn.start(browser).challenge(), ++counter);
    return signIn.finish(posted, Stay.THIS_VISIT, browser);
  }

  String mailedRecovery(String email) {
    world.deliverMail();
    World.accepted(world.use(StartRecovery.class).byMail(email));
    return world.mailedCode();
  }
}
