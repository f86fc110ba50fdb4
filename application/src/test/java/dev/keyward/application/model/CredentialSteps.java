package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.StepUp;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.recoverycode.RecoveryCode;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A session adds, replaces and removes credentials. */
final class CredentialSteps {
  static final List<Step> ALL =
      List.of(
          new Step("add a passkey", 10, turn -> addKey(turn, AddPasskey.Way.PROMPTED)),
          new Step("make a passkey to step up", 2, CredentialSteps::stepUp),
          new Step("add a passkey silently", 2, turn -> addKey(turn, AddPasskey.Way.SILENT)),
          new Step("add a security key", 2, turn -> addKey(turn, AddPasskey.Way.SECURITY_KEY)),
          new Step("set an authenticator app up", 3, CredentialSteps::addApp),
          new Step("make recovery codes", 4, CredentialSteps::makeCodes),
          new Step("set the password", 3, CredentialSteps::setPassword),
          new Step("remove a key", 6, turn -> remove(turn, Kind::isKey)),
          new Step("remove the app", 2, turn -> remove(turn, Kind.APP::equals)),
          new Step("unlink an outside login", 2, turn -> remove(turn, Kind.OUTSIDE_LOGIN::equals)),
          new Step("remove the password", 1, turn -> remove(turn, Kind.PASSWORD::equals)));

  private CredentialSteps() {}

  private static void addKey(Turn turn, AddPasskey.Way way) {
    HeldSession session = turn.sessionEvenToEnrol(any -> true);
    CredentialId id = turn.site.world.newCredentialId();
    boolean mayStart =
        session.mayChange()
            && (way != AddPasskey.Way.SILENT || session.way == HeldSession.Way.PASSWORD);
    Outcome<String> posted =
        turn.use(AddPasskey.class)
            .start(turn.request(session), way, turn.browser)
            .map(options -> turn.site.creation(id, options));
    if (posted.ifRefused().isPresent()) {
      turn.expect(session, mayStart, posted);
      return;
    }
    // Starting changes nothing, so a stale request may; but only a recent sign-in gets a challenge.
    boolean wasRecent = session.isRecent();
    turn.nowOrLater(
        session,
        () -> {
          SignedIn user = turn.request(session);
          Supplier<Outcome<?>> finish =
              () ->
                  turn.use(AddPasskey.class)
                      .finish(user, way, posted.ifAccepted().orElseThrow(), turn.browser);
          boolean securityKey = way == AddPasskey.Way.SECURITY_KEY;
          Outcome<?> outcome =
              securityKey
                  ? turn.use(Safeguards.class).turnSecondFactorOnWith(user, finish, turn.browser)
                  : finish.get();
          turn.expect(session, wasRecent && session.mayFinishChange() && turn.inTime(), outcome)
              .ifPresent(
                  added -> {
                    add(turn, session, securityKey ? Kind.SECURITY_KEY : Kind.PASSKEY).keyId = id;
                    if (securityKey) {
                      SafeguardSteps.secondFactorTurnedOn(turn, session);
                    }
                  });
        });
  }

  /** The new passkey signs in at once, and is no more trusted for that. */
  private static void stepUp(Turn turn) {
    HeldSession session = turn.session(HeldSession::mayChange);
    CredentialId id = turn.site.world.newCredentialId();
    Outcome<Admission> outcome =
        turn.use(AddPasskey.class)
            .start(turn.request(session), AddPasskey.Way.PROMPTED, turn.browser)
            .then(
                options ->
                    turn.use(StepUp.class)
                        .withNewPasskey(
                            turn.request(session), turn.site.creation(id, options), turn.browser));
    turn.expect(session, /* allowed= */ true, outcome)
        .ifPresent(
            admission -> {
              HeldCredential key = add(turn, session, Kind.PASSKEY);
              key.keyId = id;
              SignInSteps.replace(turn, session, SignInSteps.passkeySession(turn, admission, key));
            });
  }

  /** As on its page, this turns the second factor on. */
  private static void addApp(Turn turn) {
    HeldSession session = turn.sessionEvenToEnrol(any -> true);
    AuthenticatorApps.Setup setup = turn.use(AuthenticatorApps.class).offer(session.resolved);
    turn.nowOrLater(
        session,
        () -> {
          SignedIn user = turn.request(session);
          SecondFactorProof.Code code =
              new SecondFactorProof.Code(setup.totp().codeAt(turn.model.now()));
          turn.expect(
                  session,
                  session.mayChange(),
                  turn.use(Safeguards.class)
                      .turnSecondFactorOnWith(
                          user,
                          () ->
                              turn.use(AuthenticatorApps.class)
                                  .add(user, setup, code, turn.browser),
                          turn.browser))
              .ifPresent(
                  added -> {
                    add(turn, session, Kind.APP).app = setup.totp();
                    SafeguardSteps.secondFactorTurnedOn(turn, session);
                  });
        });
  }

  private static void makeCodes(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.mayChange(),
            turn.use(RecoveryCodes.class).create(turn.request(session), turn.browser))
        .ifPresent(
            codes ->
                add(turn, session, Kind.CODES)
                    .codes
                    .addAll(codes.stream().map(RecoveryCode::text).toList()));
  }

  private static void setPassword(Turn turn) {
    HeldSession session = turn.session(any -> true);
    String password = turn.model.newPassword();
    turn.expect(
            session,
            session.mayChange(),
            turn.use(SetPassword.class)
                .set(turn.request(session), World.twice(password), turn.browser))
        .ifPresent(changed -> add(turn, session, Kind.PASSWORD).password = password);
  }

  private static void remove(Turn turn, Predicate<Kind> sort) {
    HeldSession session = turn.session(any -> true);
    User user = session.user;
    HeldCredential doomed =
        turn.any(
            HeldCredential.class,
            held -> held.lives() && held.user.equals(user) && sort.test(held.kind));
    boolean needed =
        user.wouldLoseLast(HeldCredential::signsIn, Set.of(doomed))
            || (user.asksForSecondFactor()
                && user.wouldLoseLast(HeldCredential::isSecondFactor, Set.of(doomed)))
            || user.isLastAdminKey(doomed);
    RemoveWayIn remove = turn.use(RemoveWayIn.class);
    SignedIn asking = turn.request(session);
    turn.expect(
            List.of(session, doomed),
            session.mayChange() && !needed,
            switch (doomed.kind) {
              case PASSWORD -> remove.password(asking, turn.browser);
              case APP -> remove.app(asking, turn.browser);
              case OUTSIDE_LOGIN ->
                  remove.outsideLogin(
                      asking, doomed.outside.identity().key().toBase64Url(), turn.browser);
              default -> remove.keys(asking, Set.of(doomed.keyId), turn.browser);
            })
        .ifPresent(left -> turn.endings.credentialRemoved(doomed, Optional.of(session)));
  }

  static HeldCredential add(Turn turn, HeldSession session, Kind kind) {
    boolean firstPassword = kind == Kind.PASSWORD && session.user.find(kind).isEmpty();
    HeldCredential added = session.user.add(kind, turn.player, session.trusted);
    if (kind.comesAlone() && !firstPassword) {
      turn.endings.secretChanged(added, Optional.of(session));
    }
    if (firstPassword) {
      turn.model
          .all(HeldTicket.class)
          .filter(ticket -> ticket.user.equals(session.user))
          .forEach(ticket -> ticket.end("a first password"));
    }
    added.addedBy = Optional.of(session);
    added.addedWith = Set.copyOf(session.credentials);
    if (session.fallsShortOfPolicy()) {
      // It has set up the factor that it lacked, and carries on as if it had shown it.
      session.singleFactor = false;
      session.credentials.add(added);
      session.resolved = turn.use(Sessions.class).resume(session.id()).orElseThrow();
      session.noteActivity();
    }
    return turn.yields(added);
  }
}
