package dev.keyward.application.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One site, its model, and what has been played on them so far. */
final class Game {
  /** The product notes activity coarsely, so the clock skips this long before a session's end. */
  private static final Duration UNSURE = Duration.ofMinutes(10);

  final Site site = new Site();
  final Model model = new Model(site.world::now);
  final List<Consumer<Turn>> unfinished = new ArrayList<>();
  final List<String> story = new ArrayList<>();
  final Tally tally;

  /** The account of the last step, which the next one favours so that steps meet. */
  Optional<User> focus = Optional.empty();

  private final Checks checks;

  Game(Tally tally) {
    this.tally = tally;
    this.checks = new Checks(model, site, tally);
  }

  void play(Step step, Player player, long seed) {
    int told = story.size();
    try {
      step.play().accept(new Turn(this, step.name(), player, new Dice(seed)));
    } catch (Dice.NothingToChoose skipped) {
      // The step does not apply now.
    }
    if (story.size() > told) {
      site.world.deliverMail();
      pass(Duration.ofSeconds(1));
      checks.compareAll();
    }
  }

  void pass(Duration time) {
    site.world.pass(time);
    model
        .all(HeldSession.class)
        .filter(Held::lives)
        .map(session -> Duration.between(model.now(), session.expiresAt))
        .filter(left -> left.compareTo(UNSURE) < 0)
        .findFirst()
        .ifPresent(this::pass);
  }
}
