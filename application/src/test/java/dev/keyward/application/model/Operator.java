package dev.keyward.application.model;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.domain.audit.Actor;
import java.util.Optional;

/** The command line, or a session that tries the admin pages. */
record Operator(Actor actor, Optional<HeldSession> session) {
  static Operator in(Turn turn) {
    boolean hasAdminSession =
        turn.model
            .all(HeldSession.class)
            .anyMatch(held -> held.opensAdminPages() && held.holders.contains(turn.player));
    if (turn.player == Player.OWNER && turn.dice.percent(hasAdminSession ? 20 : 90)) {
      return new Operator(Actor.COMMAND_LINE, Optional.empty());
    }
    HeldSession session =
        turn.session(
            hasAdminSession && turn.dice.percent(85) ? HeldSession::opensAdminPages : any -> true);
    return new Operator(
        new Actor(
            session.user.address,
            turn.browser.device(),
            Optional.of(turn.request(session).session())),
        Optional.of(session));
  }

  boolean isAdmitted() {
    return session.map(HeldSession::opensAdminPages).orElse(true);
  }

  /** The link goes to whoever plays the operator. */
  void handOut(Turn turn, HeldLink.Kind kind, User user, OperatorLinks.Issued issued) {
    turn.endings.linksInto(user, "an operator issued a link");
    HeldLink link = new HeldLink(kind, user, turn.player, issued.link().getSchemeSpecificPart());
    session.ifPresent(link::obtainedBy);
    user.lostMoreThanPhishable |= turn.player == Player.INTRUDER;
    turn.yields(turn.model.add(link));
  }

  String on(Object target) {
    return session.map(Held::toString).orElse("command line") + ", " + target;
  }
}
