package dev.keyward.application.model;

import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.RevokeAccess;
import java.util.List;
import java.util.Optional;

/** What an operator does to users. */
final class OperatorSteps {

  static final List<Step> ALL =
      List.of(
          new Step("promote", 3, OperatorSteps::promote),
          new Step("demote", 2, OperatorSteps::demote),
          new Step("disable", 1, OperatorSteps::disable),
          new Step("enable", 5, OperatorSteps::enable),
          new Step("delete a user", 1, OperatorSteps::delete),
          new Step("issue a recovery link", 3, OperatorSteps::recoveryLink),
          new Step("revoke a key", 2, OperatorSteps::revokeKey),
          new Step("end a user's session", 2, OperatorSteps::endSession),
          new Step("end a user's sessions", 1, OperatorSteps::endSessions),
          new Step("end everyone's sessions", 1, OperatorSteps::endEveryonesSessions));

  private OperatorSteps() {}

  private static void promote(Turn turn) {
    User user = turn.user(any -> any.confirmed && !any.inAdminGroup);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            operator.isAdmitted(),
            turn.use(ManageUsers.class)
                .regroup(
                    user.id, groups -> Site.groupsOf(/* admin= */ true, user), operator.actor()))
        .ifPresent(changed -> user.inAdminGroup = true);
  }

  private static void demote(Turn turn) {
    User user = turn.user(any -> any.inAdminGroup);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            mayTakeAway(turn, operator, user),
            turn.use(ManageUsers.class)
                .regroup(
                    user.id, groups -> Site.groupsOf(/* admin= */ false, user), operator.actor()))
        .ifPresent(
            changed -> {
              user.inAdminGroup = false;
              turn.endings.demoted(user);
            });
  }

  private static void disable(Turn turn) {
    User user = turn.user(any -> !any.disabled);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            mayTakeAway(turn, operator, user),
            turn.use(ManageUsers.class).disable(user.id, operator.actor()))
        .ifPresent(
            changed -> {
              user.disabled = true;
              turn.endings.shutOut(user, Optional.empty(), "disabling");
            });
  }

  private static void enable(Turn turn) {
    User user = turn.user(any -> any.disabled);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            operator.isAdmitted(),
            turn.use(ManageUsers.class).enable(user.id, operator.actor()))
        .ifPresent(changed -> user.disabled = false);
  }

  private static void delete(Turn turn) {
    User user = turn.user(any -> true);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            mayTakeAway(turn, operator, user),
            turn.use(ManageUsers.class).deleteWithAddress(user.id, operator.actor()))
        .ifPresent(gone -> turn.endings.deleted(user));
  }

  private static void recoveryLink(Turn turn) {
    User user = turn.user(any -> true);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            operator.isAdmitted() && user.isActive(),
            turn.use(OperatorLinks.class).recoveryLink(user.id, operator.actor()))
        .ifPresent(issued -> operator.handOut(turn, HeldLink.Kind.OPERATOR_LINK, user, issued));
  }

  /** The command line may take the last admin's key, since it can let them back in. */
  private static void revokeKey(Turn turn) {
    HeldCredential key = turn.any(HeldCredential.class, held -> held.lives() && held.kind.isKey());
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(key),
            operator.isAdmitted()
                && !(operator.session().isPresent() && key.user.isLastAdminKey(key)),
            turn.use(RevokeAccess.class).key(key.user.id, key.keyId, operator.actor()))
        .ifPresent(changed -> turn.endings.credentialRemoved(key, operator.session()));
  }

  private static void endSession(Turn turn) {
    HeldSession target = turn.any(HeldSession.class, Held::lives);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(target),
            operator.isAdmitted(),
            turn.use(RevokeAccess.class).session(target.user.id, target.id(), operator.actor()))
        .ifPresent(changed -> turn.endings.sessionEnded(target, "an operator ended " + target));
  }

  private static void endSessions(Turn turn) {
    User user = turn.user(any -> any.confirmed);
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(user),
            operator.isAdmitted(),
            turn.use(EndSessions.class).of(user.id, operator.actor()))
        .ifPresent(changed -> shutOut(turn, operator, user));
  }

  private static void endEveryonesSessions(Turn turn) {
    turn.dice.skipUnless(turn.model.users.stream().anyMatch(User::isActive));
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on("everyone"),
            operator.isAdmitted(),
            turn.use(EndSessions.class).ofEveryone(operator.actor()))
        .ifPresent(
            count ->
                turn.model.users.stream()
                    .filter(user -> user.confirmed)
                    .forEach(user -> shutOut(turn, operator, user)));
  }

  private static void shutOut(Turn turn, Operator operator, User user) {
    turn.endings.shutOut(user, operator.session(), "an operator ended all sessions");
  }

  private static boolean mayTakeAway(Turn turn, Operator operator, User user) {
    if (operator.isAdmitted()
        && user.isLastAdmin()
        && turn.model.users.stream().filter(User::isAdmin).count() > 1) {
      turn.game.tally.count(Tally.LAST_ADMIN_KEPT);
    }
    return operator.isAdmitted() && !user.isLastAdmin();
  }
}
