package dev.keyward.application.model;

import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a step works with: who plays it, what they can choose from, and the verdict on each call.
 */
final class Turn {
  private static final Duration CHALLENGE_LIFETIME = Duration.ofMinutes(5);

  final Game game;
  final Model model;
  final Site site;
  final Endings endings;
  final Player player;
  final Browser browser;
  final Dice dice;

  private final String step;
  private final Instant begunAt;
  private String remark = "";
  private boolean mayBeRefused;

  Turn(Game game, String step, Player player, Dice dice) {
    this.game = game;
    this.model = game.model;
    this.site = game.site;
    this.endings = new Endings(model);
    this.player = player;
    this.browser = site.browserOf(player);
    this.dice = dice;
    this.step = step;
    this.begunAt = model.now();
  }

  <T> T use(Class<T> useCase) {
    return site.use(useCase);
  }

  User user(Predicate<User> which) {
    List<User> choices =
        model.users.stream().filter(user -> !user.deleted && which.test(user)).toList();
    User chosen = dice.oneOf(dice.favouring(80, this::isInFocus, choices));
    game.focus = Optional.of(chosen);
    return chosen;
  }

  /** Something that the player holds, and now and then something that has ended. */
  <T extends Held> T held(Class<T> type, Predicate<T> which) {
    boolean endedToo = dice.percent(15);
    return any(
        type, which.and(held -> held.holders.contains(player) && (endedToo || held.lives())));
  }

  /** Whoever holds it. Often the newest, so that one step builds on the last. */
  <T extends Held> T any(Class<T> type, Predicate<T> which) {
    List<T> choices =
        dice.favouring(85, held -> isInFocus(held.user), model.all(type).filter(which).toList());
    T drawn = dice.oneOf(choices);
    T chosen = dice.percent(40) ? choices.get(choices.size() - 1) : drawn;
    game.focus = Optional.of(chosen.user);
    return chosen;
  }

  /** A session for a page that is closed to those who have yet to set a second factor up. */
  HeldSession session(Predicate<HeldSession> which) {
    return sessionEvenToEnrol(which.and(session -> !session.fallsShortOfPolicy()));
  }

  /** Mostly one that is recent, since most steps need that. */
  HeldSession sessionEvenToEnrol(Predicate<HeldSession> which) {
    return held(HeldSession.class, dice.percent(60) ? which.and(HeldSession::isRecent) : which);
  }

  /** The user of a request. A stale one resolved its session before the steps in between. */
  SignedIn request(HeldSession session) {
    if (session.stands() && dice.percent(85)) {
      session.resolved = use(Sessions.class).resumeEvenToEnrol(session.id()).orElseThrow();
      session.noteActivity();
    } else {
      remark = ", in a stale request";
      // An outdated account may be a reason to refuse, but never one to accept.
      mayBeRefused =
          !site.world
              .stores
              .accounts()
              .find(session.user.id)
              .equals(Optional.of(session.resolved.account()));
      if (!session.lives()) {
        game.tally.count(Tally.STALE_REQUEST);
      }
    }
    return session.resolved;
  }

  /** Fails unless the product accepts exactly when the model allows. Returns what it accepted. */
  <T> Optional<T> expect(Object subject, boolean allowed, Outcome<T> outcome) {
    Optional<T> accepted = outcome.ifAccepted();
    tell(subject + outcome.either(value -> "", refusal -> ": " + refusal.reason()));
    if (accepted.isPresent() ? !allowed : allowed && !mayBeRefused) {
      throw Disagreement.about("'" + step + "'", allowed, Disagreement.answerIn(outcome));
    }
    accepted.ifPresent(value -> game.tally.count(step));
    return accepted;
  }

  /** For a step that cannot be refused. */
  void did(Object subject) {
    tell(subject);
    game.tally.count(step);
  }

  private void tell(Object subject) {
    game.story.add(player + ": " + step + remark + " [" + subject + "]");
  }

  /** Adds to the last line of the story. */
  <T> T yields(T result) {
    int last = game.story.size() - 1;
    game.story.set(last, game.story.get(last) + " -> " + result);
    return result;
  }

  /** The second half of a ceremony, for which other steps may come in between. */
  void nowOrLater(Object subject, Runnable finish) {
    if (dice.percent(85)) {
      finish.run();
      return;
    }
    tell(subject + ": begun");
    game.unfinished.add(
        later -> {
          int accepted = game.tally.of(step);
          remark = ", finishing";
          mayBeRefused = false;
          finish.run();
          if (game.tally.of(step) > accepted) {
            game.tally.count(later.step);
          }
        });
  }

  /** Whether a challenge from the beginning of this step is still good. */
  boolean inTime() {
    return model.now().isBefore(begunAt.plus(CHALLENGE_LIFETIME));
  }

  private boolean isInFocus(User user) {
    return game.focus.isPresent() && game.focus.get().equals(user);
  }
}
