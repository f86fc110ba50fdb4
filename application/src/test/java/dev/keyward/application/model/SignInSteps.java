package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every way to a session but a recovery. */
final class SignInSteps {
  static final List<Step> ALL =
      List.of(
          new Step("give the password", 14, SignInSteps::givePassword),
          new Step("take the second step", 12, SignInSteps::secondStep),
          new Step("skip the second step as remembered", 6, SignInSteps::asRemembered),
          new Step("sign in by passkey", 18, SignInSteps::byPasskey),
          new Step("confirm identity by password", 3, SignInSteps::confirmByPassword),
          new Step("confirm identity by passkey", 3, SignInSteps::confirmByPasskey));

  private SignInSteps() {}

  private static void givePassword(Turn turn) {
    HeldCredential password = turn.held(HeldCredential.class, held -> held.kind == Kind.PASSWORD);
    User user = password.user;
    turn.expect(
            password,
            password.lives() && user.isActive(),
            turn.use(PasswordSignIn.class)
                .signIn(user.address, new Password(password.password), stay(turn), turn.browser))
        .ifPresent(result -> afterFirstFactor(turn, password, result));
  }

  static void afterFirstFactor(Turn turn, HeldCredential shown, PasswordSignIn.Result result) {
    if (result instanceof PasswordSignIn.Result.Admitted == shown.user.asksForSecondFactor()) {
      throw Disagreement.about(shown + " alone", !shown.user.asksForSecondFactor(), "");
    }
    if (result instanceof PasswordSignIn.Result.Admitted admitted) {
      arrive(turn, passwordSession(turn, admitted.admission(), List.of(shown)));
    } else if (result instanceof PasswordSignIn.Result.SecondFactorDue due) {
      turn.yields(turn.model.add(new HeldTicket(shown, turn.player, due.ticket())));
    }
  }

  private static void secondStep(Turn turn) {
    HeldTicket ticket = turn.held(HeldTicket.class, any -> true);
    SecondStep second =
        new SecondStep(
            turn,
            ticket.user,
            () -> turn.use(SecondFactorSignIn.class).askForKey(ticket.ticket, turn.browser));
    turn.nowOrLater(
        ticket,
        () -> {
          Outcome<SecondFactorProof> proof = second.proof();
          turn.expect(
                  List.of(ticket, second.factor),
                  ticket.lives() && second.isRight(),
                  proof.then(shown -> finish(turn, ticket, shown)))
              .ifPresent(
                  done -> {
                    ticket.end("spent");
                    second.spend();
                    Admission admission = done.admission();
                    done.cookie()
                        .ifPresent(
                            cookie -> {
                              if (second.factor.kind == Kind.CODES) {
                                throw new Disagreement("a recovery code had a browser remembered");
                              }
                              turn.yields(
                                  turn.model.add(
                                      new HeldBrowser(second.factor, turn.player, cookie)));
                            });
                    arrive(
                        turn,
                        passwordSession(
                            turn,
                            admission,
                            List.of(ticket.credentials.iterator().next(), second.factor)));
                  });
        });
  }

  private static Outcome<SecondFactorSignIn.Remembering> finish(
      Turn turn, HeldTicket ticket, SecondFactorProof shown) {
    SecondFactorSignIn signIn = turn.use(SecondFactorSignIn.class);
    return turn.dice.percent(60)
        ? signIn.finishAndRemember(ticket.ticket, shown, turn.browser)
        : signIn
            .finish(ticket.ticket, shown, turn.browser)
            .map(admission -> new SecondFactorSignIn.Remembering(admission, Optional.empty()));
  }

  /** Now and then with the cookie of another account. */
  private static void asRemembered(Turn turn) {
    HeldTicket ticket = turn.held(HeldTicket.class, any -> true);
    HeldBrowser browser = turn.held(HeldBrowser.class, any -> true);
    turn.expect(
            List.of(ticket, browser),
            ticket.lives() && browser.lives() && browser.user.equals(ticket.user),
            turn.use(SecondFactorSignIn.class)
                .finishAsRemembered(ticket.ticket, browser.cookie, turn.browser))
        .ifPresent(
            admission -> {
              ticket.end("spent");
              HeldSession session =
                  passwordSession(
                      turn,
                      admission,
                      List.of(
                          ticket.credentials.iterator().next(),
                          browser.credentials.iterator().next()));
              session.skippedSecondStep = true;
              arrive(turn, session);
            });
  }

  private static void byPasskey(Turn turn) {
    HeldCredential key = turn.held(HeldCredential.class, held -> held.kind.isKey());
    String posted = turn.site.answer(key, turn.use(PasskeySignIn.class).start(turn.browser));
    turn.nowOrLater(
        key,
        () ->
            turn.expect(
                    key,
                    key.lives() && key.signsIn() && key.user.isActive() && turn.inTime(),
                    turn.use(PasskeySignIn.class).finish(posted, stay(turn), turn.browser))
                .ifPresent(admission -> arrive(turn, passkeySession(turn, admission, key))));
  }

  private static void confirmByPassword(Turn turn) {
    HeldSession session = turn.sessionEvenToEnrol(any -> true);
    User user = session.user;
    List<HeldCredential> shown = new ArrayList<>();
    shown.add(
        turn.held(
            HeldCredential.class, held -> held.user.equals(user) && held.kind == Kind.PASSWORD));
    SecondFactorProof.Code code = new SecondFactorProof.Code("");
    if (user.asksForSecondFactor()) {
      shown.add(
          turn.held(
              HeldCredential.class,
              held ->
                  held.user.equals(user)
                      && (held.kind == Kind.APP || held.kind == Kind.CODES)
                      && !held.isUsedUp()));
      code = SecondStep.codeFrom(turn, shown.get(1));
    }
    turn.expect(
            List.of(session, shown),
            session.stands() && shown.stream().allMatch(Held::lives),
            turn.use(ConfirmIdentity.class)
                .byPassword(
                    turn.request(session), new Password(shown.get(0).password), code, turn.browser))
        .ifPresent(
            admission -> {
              shown.forEach(credential -> credential.codes.poll());
              replace(turn, session, passwordSession(turn, admission, shown));
            });
  }

  private static void confirmByPasskey(Turn turn) {
    HeldSession session = turn.sessionEvenToEnrol(any -> true);
    HeldCredential key =
        turn.held(
            HeldCredential.class, held -> held.user.equals(session.user) && held.kind.isKey());
    SignedIn asking = turn.request(session);
    Outcome<String> posted =
        turn.use(ConfirmIdentity.class)
            .askForPasskey(asking, turn.browser)
            .map(options -> turn.site.answer(key, options));
    turn.nowOrLater(
        session,
        () ->
            turn.expect(
                    List.of(session, key),
                    session.stands()
                        && key.lives()
                        && key.signsIn()
                        && turn.inTime()
                        && asking.account().email().text().equals(key.user.address),
                    posted.then(
                        answer ->
                            turn.use(ConfirmIdentity.class)
                                .byPasskey(turn.request(session), answer, turn.browser)))
                .ifPresent(
                    admission -> replace(turn, session, passkeySession(turn, admission, key))));
  }

  /** Now and then in a browser that holds a session already, of this account or another. */
  static void arrive(Turn turn, HeldSession next) {
    List<HeldSession> open =
        turn.model
            .all(HeldSession.class)
            .filter(
                session ->
                    session.stands()
                        && session.holders.contains(turn.player)
                        && !session.equals(next))
            .toList();
    if (!open.isEmpty() && turn.dice.percent(25)) {
      replace(turn, turn.dice.oneOf(open), next);
    }
  }

  static void replace(Turn turn, HeldSession former, HeldSession next) {
    turn.use(LogOut.class).inFavourOf(next.resolved.session(), former.resolved.session());
    turn.yields("in the browser of " + former);
    if (former.user.equals(next.user)) {
      turn.endings.signedInAgain(former, next);
      next.recoveredWith = former.recoveredWith;
    } else {
      turn.endings.loggedOut(former);
    }
  }

  /** An outside login is worth what a password is. */
  static HeldSession passwordSession(Turn turn, Admission admission, List<HeldCredential> shown) {
    HeldSession session =
        new HeldSession(
            shown.get(0).kind == Kind.PASSWORD
                ? HeldSession.Way.PASSWORD
                : HeldSession.Way.OUTSIDE_LOGIN,
            shown.get(0).user,
            turn.player,
            admission);
    session.credentials.addAll(shown);
    session.singleFactor = shown.size() == 1;
    return turn.yields(turn.model.add(session));
  }

  static HeldSession passkeySession(Turn turn, Admission admission, HeldCredential key) {
    HeldSession session =
        new HeldSession(HeldSession.Way.PASSKEY, key.user, turn.player, admission);
    session.credentials.add(key);
    session.trusted = key.trusted;
    return turn.yields(turn.model.add(session));
  }

  private static Stay stay(Turn turn) {
    return turn.dice.percent(30) ? Stay.REMEMBERED : Stay.THIS_VISIT;
  }
}
