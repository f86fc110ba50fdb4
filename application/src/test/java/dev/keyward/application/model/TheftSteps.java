package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import java.util.List;
import java.util.function.Predicate;

/** The intruder gets a copy of something. The product cannot tell. */
final class TheftSteps {
  static final List<Step> ALL =
      List.of(
          new Step(
              "phish a password",
              5,
              turn -> steal(turn, HeldCredential.class, held -> held.kind == Kind.PASSWORD)),
          new Step(
              "phish an app's codes",
              3,
              turn -> steal(turn, HeldCredential.class, held -> held.kind == Kind.APP)),
          new Step(
              "phish an outside login",
              3,
              turn -> steal(turn, HeldCredential.class, held -> held.kind == Kind.OUTSIDE_LOGIN)),
          new Step("break into a mailbox", 3, TheftSteps::mailbox),
          new Step("steal tokens", 1, turn -> steal(turn, HeldGrant.class, any -> true)),
          new Step("steal a key", 2, turn -> stealStrong(turn, Kind::isKey)),
          new Step("steal recovery codes", 1, turn -> stealStrong(turn, Kind.CODES::equals)),
          new Step(
              "steal a remembered browser's cookie",
              1,
              turn -> steal(turn, HeldBrowser.class, any -> true)),
          new Step("steal a session", 1, TheftSteps::session));

  private TheftSteps() {}

  private static void mailbox(Turn turn) {
    turn.dice.skipUnless(turn.player == Player.INTRUDER);
    User user = turn.user(any -> !any.mailbox.contains(Player.INTRUDER));
    user.mailbox.add(Player.INTRUDER);
    turn.model
        .all(HeldLink.class)
        .filter(link -> link.user.equals(user) && link.kind == HeldLink.Kind.MAILED_LINK)
        .forEach(link -> link.holders.add(Player.INTRUDER));
    turn.did(user);
  }

  private static void stealStrong(Turn turn, Predicate<Kind> sort) {
    steal(turn, HeldCredential.class, held -> sort.test(held.kind)).user.lostMoreThanPhishable =
        true;
  }

  private static void session(Turn turn) {
    HeldSession session = steal(turn, HeldSession.class, any -> true);
    session.user.lostMoreThanPhishable |=
        (session.way != HeldSession.Way.PASSWORD && session.way != HeldSession.Way.OUTSIDE_LOGIN)
            || !session.credentials.stream().allMatch(HeldCredential::isPhishable);
  }

  private static <T extends Held> T steal(Turn turn, Class<T> type, Predicate<T> which) {
    turn.dice.skipUnless(turn.player == Player.INTRUDER);
    T loot =
        turn.any(type, which.and(held -> held.lives() && !held.holders.contains(Player.INTRUDER)));
    loot.holders.add(Player.INTRUDER);
    turn.did(loot);
    return loot;
  }
}
