package dev.keyward.application.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The steps that a seed stands for. Each has dice of its own, so that others can be left out. */
record Walk(List<Move> moves) {
  static final List<Step> STEPS =
      Stream.of(
              AccountSteps.ALL,
              SignInSteps.ALL,
              SessionSteps.ALL,
              CredentialSteps.ALL,
              SafeguardSteps.ALL,
              RecoverySteps.ALL,
              OutsideSteps.ALL,
              AppSteps.ALL,
              OperatorSteps.ALL,
              TheftSteps.ALL,
              SiteSteps.ALL)
          .flatMap(List::stream)
          .toList();

  private static final int LENGTH = 200;

  record Move(Step step, Player player, long seed) {}

  /** What went wrong, after which steps. */
  record Failure(Throwable cause, List<String> story) {
    /** The same whichever things it is about. */
    String sort() {
      return cause.toString().replaceAll("[0-9]+", "");
    }

    @Override
    public String toString() {
      return cause + "\nafter " + story.size() + " steps:\n  " + String.join("\n  ", story);
    }
  }

  static Walk of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Move> moves = new ArrayList<>();
    for (String opening : List.of("sign up", "sign up", "promote")) {
      moves.add(new Move(named(opening), Player.OWNER, random.nextLong()));
    }
    List<Step> urn = urn(random);
    while (moves.size() < LENGTH) {
      if (random.nextInt(100) < 12) {
        for (Plots.Cue cue : Plots.ALL.get(random.nextInt(Plots.ALL.size()))) {
          if (urn.contains(cue.step()) || !TheftSteps.ALL.contains(cue.step())) {
            moves.add(new Move(cue.step(), cue.player(), random.nextLong()));
          }
        }
      }
      Player player = random.nextInt(100) < 40 ? Player.INTRUDER : Player.OWNER;
      moves.add(new Move(urn.get(random.nextInt(urn.size())), player, random.nextLong()));
    }
    return new Walk(moves);
  }

  Optional<Failure> play(Tally tally) {
    Game game = new Game(tally);
    try {
      moves.forEach(move -> game.play(move.step(), move.player(), move.seed()));
      return Optional.empty();
    } catch (AssertionError | RuntimeException cause) {
      return Optional.of(new Failure(cause, game.story));
    }
  }

  /** Leaves out the steps without which it still fails in the same way, many at a time at first. */
  Failure shorten(Failure failure) {
    List<Move> kept = moves;
    Failure shortest = failure;
    for (int size : new int[] {64, 16, 4, 2, 1, 1}) {
      for (int end = kept.size(); end > 0; end -= size) {
        List<Move> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - size), end).clear();
        Optional<Failure> still =
            new Walk(fewer).play(new Tally()).filter(other -> other.sort().equals(failure.sort()));
        if (still.isPresent()) {
          kept = fewer;
          shortest = still.get();
        }
      }
    }
    return shortest;
  }

  static Step named(String name) {
    return STEPS.stream()
        .filter(step -> step.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No step is called " + name));
  }

  /**
   * Each seed leaves some steps out and favours others. That gives the intruder any subset of
   * things to steal, and reaches states that an even mix would keep undoing.
   */
  private static List<Step> urn(SplittableRandom random) {
    int[] factors = {0, 1, 1, 3};
    List<Step> urn = new ArrayList<>();
    for (Step step : STEPS) {
      urn.addAll(
          Collections.nCopies(step.weight() * factors[random.nextInt(factors.length)], step));
    }
    return urn;
  }
}
