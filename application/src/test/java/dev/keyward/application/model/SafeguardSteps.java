package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.waysin.Safeguards;
import java.util.List;
import java.util.Optional;

/** A session changes the account's switches and its address. */
final class SafeguardSteps {
  static final List<Step> ALL =
      List.of(
          new Step("turn the second factor on", 3, SafeguardSteps::secondFactorOn),
          new Step("turn the second factor off", 2, SafeguardSteps::secondFactorOff),
          new Step("turn mail recovery off", 1, SafeguardSteps::mailRecoveryOff),
          new Step("turn mail recovery on", 1, SafeguardSteps::mailRecoveryOn),
          new Step("ask for a new address", 3, SafeguardSteps::askForAddress),
          new Step("confirm a new address", 2, SafeguardSteps::confirmAddress));

  private SafeguardSteps() {}

  static void secondFactorTurnedOn(Turn turn, HeldSession session) {
    if (!session.user.secondFactorTurnedOn) {
      session.user.secondFactorTurnedOn = true;
      turn.endings.shutOut(session.user, Optional.of(session), "second factor turned on");
    }
  }

  private static void secondFactorOn(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.mayChange() && session.user.hasSecondFactor(),
            turn.use(Safeguards.class).turnSecondFactorOn(turn.request(session), turn.browser))
        .ifPresent(changed -> secondFactorTurnedOn(turn, session));
  }

  private static void secondFactorOff(Turn turn) {
    HeldSession session = turn.session(held -> held.user.asksForSecondFactor());
    turn.expect(
            session,
            session.mayChange() && !turn.model.secondFactorRequired,
            turn.use(Safeguards.class).turnSecondFactorOff(turn.request(session), turn.browser))
        .ifPresent(changed -> session.user.secondFactorTurnedOn = false);
  }

  private static void mailRecoveryOff(Turn turn) {
    HeldSession session = turn.session(held -> !held.user.mailRecoveryOff);
    boolean hasCodes = session.user.find(Kind.CODES).filter(codes -> !codes.isUsedUp()).isPresent();
    turn.expect(
            session,
            session.mayChange() && hasCodes,
            turn.use(Safeguards.class).turnMailRecoveryOff(turn.request(session), turn.browser))
        .ifPresent(
            changed -> {
              session.user.mailRecoveryOff = true;
              turn.endings.linksInto(session.user, "mail recovery turned off");
            });
  }

  private static void mailRecoveryOn(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.mayChange(),
            turn.use(Safeguards.class).turnMailRecoveryOn(turn.request(session), turn.browser))
        .ifPresent(changed -> session.user.mailRecoveryOff = false);
  }

  private static void askForAddress(Turn turn) {
    HeldSession session = turn.session(any -> true);
    turn.expect(
            session,
            session.mayChange(),
            turn.use(ChangeEmail.class).request(turn.request(session), turn.model.newAddress()))
        .ifPresent(
            address -> {
              HeldLink link =
                  new HeldLink(
                      HeldLink.Kind.ADDRESS_LINK,
                      session.user,
                      turn.player,
                      turn.site.readMail().orElseThrow());
              link.obtainedBy(session);
              turn.yields(turn.model.add(link));
            });
  }

  private static void confirmAddress(Turn turn) {
    HeldLink link = turn.held(HeldLink.class, held -> held.kind == HeldLink.Kind.ADDRESS_LINK);
    User user = link.user;
    HeldSession session = turn.session(held -> held.user.equals(user));
    turn.expect(
            List.of(session, link),
            link.lives()
                && session.mayFinishChange()
                && turn.model
                    .all(HeldSession.class)
                    .noneMatch(other -> other.isClearingUpBeside(session)),
            turn.use(ChangeEmail.class).confirm(turn.request(session), link.code, turn.browser))
        .ifPresent(
            moved -> {
              user.address = moved.email().text();
              user.addressUnproven = false;
              user.mailbox.clear();
              user.mailbox.add(turn.player);
              turn.endings.linksInto(user, "address changed");
            });
  }
}
