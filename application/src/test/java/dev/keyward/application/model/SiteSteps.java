package dev.keyward.application.model;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.config.ApplyConfig;
import dev.keyward.application.config.Config;
import dev.keyward.application.config.DeclaredApp;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.purge.Purge;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What happens around the users. */
final class SiteSteps {
  static final List<Step> ALL =
      List.of(
          new Step("finish a ceremony", 14, SiteSteps::finishCeremony),
          new Step("wait minutes", 2, turn -> pass(turn, "PT1M", "PT4M", "PT6M", "PT31M")),
          new Step(
              "wait hours or days",
              1,
              turn -> pass(turn, "PT61M", "PT110M", "PT3H", "PT25H", "P8D", "P29D", "P31D")),
          new Step("purge", 1, SiteSteps::purge),
          new Step("change the secret", 1, SiteSteps::changeSecret),
          new Step("drop an app from the config file and bring it back", 1, SiteSteps::redeclare),
          new Step(
              "require a second factor", 1, turn -> restart(turn, SecondFactorPolicy.REQUIRED)),
          new Step(
              "make the second factor optional",
              1,
              turn -> restart(turn, SecondFactorPolicy.OPTIONAL)));

  private SiteSteps() {}

  private static void finishCeremony(Turn turn) {
    Consumer<Turn> ceremony = turn.dice.oneOf(turn.game.unfinished);
    turn.game.unfinished.remove(ceremony);
    ceremony.accept(turn);
  }

  private static void pass(Turn turn, String... durations) {
    Duration time = Duration.parse(turn.dice.oneOf(List.of(durations)));
    turn.game.pass(time);
    turn.did(time);
  }

  /** The fakes have no cleaner, so only lineage goes. */
  private static void purge(Turn turn) {

    turn.use(Purge.class).run();
    turn.did("lineage");
  }

  /** The challenges of ceremonies under way end too, so the model drops those. */
  private static void changeSecret(Turn turn) {
    turn.site.rotateSecret();
    turn.game.unfinished.clear();
    new Endings(turn.model).serverSecretChanged();
    turn.did("rotated");
  }

  /** The id is then in use again, which must revive nothing. */
  private static void redeclare(Turn turn) {
    Client client = turn.dice.oneOf(turn.site.apps);
    DeclaredApp app =
        new DeclaredApp(
            World.accepted(turn.use(ManageClients.class).find(client.id())), Optional.empty());
    for (List<DeclaredApp> apps : List.of(List.of(app), List.<DeclaredApp>of(), List.of(app))) {
      World.accepted(
          turn.use(ApplyConfig.class)
              .apply(new Config("file", 0, apps, List.of(), List.of(), Set.of()), committed -> {}));
    }
    turn.use(Declared.class).release(Actor.COMMAND_LINE);
    new Endings(turn.model).appRemoved(client);
    turn.did(client.name());
  }

  private static void restart(Turn turn, SecondFactorPolicy policy) {
    boolean required = policy == SecondFactorPolicy.REQUIRED;
    turn.dice.skipUnless(required != turn.model.secondFactorRequired);
    turn.site.restartWith(policy);
    turn.model.secondFactorRequired = required;
    turn.did(policy);
  }
}
