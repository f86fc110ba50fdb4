package dev.keyward.application.model;

import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.OwnSessions;
import java.util.List;
import java.util.Optional;

/** A user ends sessions of their own. */
final class SessionSteps {
  static final List<Step> ALL =
      List.of(
          new Step("log out", 3, SessionSteps::logOut),
          new Step("forget remembered browsers", 1, SessionSteps::forgetBrowsers),
          new Step("end a session", 3, SessionSteps::endOne),
          new Step("end all other sessions", 2, SessionSteps::endOthers));

  private SessionSteps() {}

  private static void logOut(Turn turn) {
    logOut(turn, turn.sessionEvenToEnrol(any -> true));
  }

  static void logOut(Turn turn, HeldSession session) {
    turn.use(LogOut.class).of(turn.request(session).session());
    turn.did(session);
    if (session.stands()) {
      turn.endings.loggedOut(session);
    }
  }

  private static void forgetBrowsers(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.works(),
            turn.use(RememberedBrowsers.class).forgetAll(turn.request(session), turn.browser))
        .ifPresent(done -> turn.endings.browsersForgotten(session.user, "forgotten"));
  }

  private static void endOne(Turn turn) {
    HeldSession session = turn.session(any -> true);
    HeldSession target = turn.any(HeldSession.class, Held::lives);
    turn.expect(
            List.of(session, target),
            session.works() && target.user.equals(session.user),
            turn.use(OwnSessions.class).end(turn.request(session), target.id(), turn.browser))
        .ifPresent(ended -> turn.endings.sessionEnded(target, "its owner ended " + target));
  }

  private static void endOthers(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.works(),
            turn.use(OwnSessions.class).endOthers(turn.request(session), turn.browser))
        .ifPresent(
            ended ->
                turn.endings.shutOut(session.user, Optional.of(session), "end other sessions"));
  }
}
