package dev.keyward.application.model;

import dev.keyward.application.account.Claims;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.movein.ImportAccounts;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.Confirmed;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.passkey.CredentialId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Accounts come and go. */
final class AccountSteps {

  static final List<Step> ALL =
      List.of(
          new Step("sign up", 1, AccountSteps::signUp),
          new Step("invite", 2, AccountSteps::invite),
          new Step("accept an invitation", 2, AccountSteps::acceptInvitation),
          new Step("import a user", 1, AccountSteps::importUser),
          new Step("delete the account", 1, AccountSteps::delete));

  /** More would spread the steps too thin. */
  private static final int MOST_ACCOUNTS = 4;

  private AccountSteps() {}

  private static void signUp(Turn turn) {
    turn.dice.skipUnless(turn.player == Player.OWNER);
    User user = newUser(turn);
    SignUp signUp = turn.use(SignUp.class);
    boolean byPassword = turn.dice.percent(60);
    HeldCredential first =
        user.add(
            byPassword ? Kind.PASSWORD : Kind.PASSKEY, turn.player, /* sourceIsTrusted= */ false);
    Outcome<Token> sent;
    if (byPassword) {
      first.password = turn.model.newPassword();
      sent = signUp.withPassword(user.address, World.twice(first.password), turn.browser);
    } else {
      first.keyId = turn.site.world.newCredentialId();
      sent =
          signUp
              .askForPasskey(user.address, turn.browser)
              .then(
                  options ->
                      signUp.withPasskey(
                          user.address, turn.site.creation(first.keyId, options), turn.browser));
    }
    HeldLink link =
        turn.model.add(
            new HeldLink(
                HeldLink.Kind.SIGN_UP_LINK, user, turn.player, World.accepted(sent).text()));
    user.storedAs(World.accepted(turn.use(ConfirmSignUp.class).inspect(link.code)).account());
    turn.nowOrLater(
        first,
        () ->
            turn.expect(
                    first,
                    link.lives(),
                    turn.use(ConfirmSignUp.class).inSameBrowser(link.code, turn.browser))
                .ifPresent(
                    done -> {
                      confirmed(turn, user);
                      signedIn(turn, done, first);
                    }));
  }

  private static void invite(Turn turn) {
    User user = newUser(turn);
    Operator operator = Operator.in(turn);
    user.inAdminGroup = turn.dice.percent(50);
    List<String> groups = user.inAdminGroup ? List.of("admin") : List.of();
    turn.expect(
            operator.on(groups),
            operator.isAdmitted(),
            turn.use(OperatorLinks.class).invite(user.address, groups, operator.actor()))
        .ifPresent(
            issued -> {
              user.storedAs(issued.account());
              operator.handOut(turn, HeldLink.Kind.INVITATION, user, issued);
            });
  }

  private static void acceptInvitation(Turn turn) {
    HeldLink link = turn.held(HeldLink.class, held -> held.kind == HeldLink.Kind.INVITATION);
    ConfirmElsewhere confirm = turn.use(ConfirmElsewhere.class);
    if (turn.dice.percent(50)) {
      String password = turn.model.newPassword();
      turn.expect(
              link,
              link.lives(),
              confirm.withNewPassword(link.code, World.twice(password), turn.browser))
          .ifPresent(done -> invited(turn, link, Kind.PASSWORD, done).password = password);
      return;
    }
    CredentialId id = turn.site.world.newCredentialId();
    Outcome<String> posted =
        confirm
            .askForNewPasskey(link.code, turn.browser)
            .map(options -> turn.site.creation(id, options));
    turn.nowOrLater(
        link,
        () ->
            turn.expect(
                    link,
                    link.lives() && turn.inTime(),
                    posted.then(
                        made ->
                            turn.use(ConfirmElsewhere.class)
                                .withNewPasskey(link.code, made, turn.browser)))
                .ifPresent(done -> invited(turn, link, Kind.PASSKEY, done).keyId = id));
  }

  private static void importUser(Turn turn) {
    turn.dice.skipUnless(turn.player == Player.OWNER);
    User user = newUser(turn);
    user.confirmed = true;
    user.addressUnproven = turn.dice.percent(50);
    user.secondFactorTurnedOn = turn.dice.percent(user.addressUnproven ? 30 : 70);
    Optional<CredentialId> key =
        turn.dice.percent(40) ? Optional.of(turn.site.world.newCredentialId()) : Optional.empty();
    OneUserExport export = new OneUserExport(user, key);
    ImportAccounts.Choices choices =
        new ImportAccounts.Choices(
            /* dryRun= */ false,
            /* skipInvalid= */ false,
            /* trustAddresses= */ true,
            Map.of(),
            Map.of());
    turn.expect(
        user + (user.secondFactorTurnedOn ? ", second factor on" : ""),
        /* allowed= */ true,
        turn.use(ImportAccounts.class).run(export, choices, export, Actor.COMMAND_LINE));
    user.storedAs(turn.use(Claims.class).holderOf(EmailAddress.of(user.address)).orElseThrow());
    turn.game.focus = Optional.of(user);
    key.ifPresent(
        id ->
            turn.yields(user.add(Kind.PASSKEY, turn.player, /* sourceIsTrusted= */ true)).keyId =
                id);
  }

  private static void delete(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.mayChange() && !session.user.isLastAdmin(),
            turn.use(DeleteAccount.class).delete(turn.request(session)))
        .ifPresent(gone -> turn.endings.deleted(session.user));
  }

  static User newUser(Turn turn) {
    turn.dice.skipUnless(
        turn.model.users.stream().filter(user -> !user.deleted).count() < MOST_ACCOUNTS);
    return new User(turn.model);
  }

  private static HeldCredential invited(Turn turn, HeldLink link, Kind kind, Confirmed done) {
    confirmed(turn, link.user);
    HeldCredential first =
        turn.yields(link.user.add(kind, turn.player, /* sourceIsTrusted= */ false));
    signedIn(turn, done, first);
    return first;
  }

  private static void signedIn(Turn turn, Confirmed done, HeldCredential with) {
    boolean expected = with.lives() && with.user.isActive();
    if (done.admission().isPresent() != expected) {
      throw Disagreement.about("signing in at the confirmation", expected, "");
    }
    done.admission()
        .ifPresent(
            admission ->
                SignInSteps.arrive(
                    turn,
                    with.kind == Kind.PASSWORD
                        ? SignInSteps.passwordSession(turn, admission, List.of(with))
                        : SignInSteps.passkeySession(turn, admission, with)));
  }

  private static void confirmed(Turn turn, User user) {
    user.confirmed = true;
    turn.endings.linksInto(user, "spent");
  }
}
