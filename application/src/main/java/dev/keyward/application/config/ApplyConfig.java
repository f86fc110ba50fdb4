package dev.keyward.application.config;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.declared.Declarations;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Makes the site what a config file says, through the use cases that the commands call. All is
 * checked before anything is written, and written in one transaction, by one node at a time. A
 * refusal's detail names its entry.
 */
public final class ApplyConfig {
  /**
   * What a file came to.
   *
   * @param supersededBy the higher revision that is in force, if the file was passed over for it
   */
  public record Applied(List<Change> changes, Optional<Long> supersededBy) {}

  private record Written(Applied applied, Runnable afterCommit) {}

  private final DeclarationStore declarations;
  private final AppPlanner apps;
  private final HostPlanner hosts;
  private final ProviderPlanner providers;
  private final Transactions transactions;

  public ApplyConfig(
      DeclarationStore declarations,
      ManageClients clients,
      ManageHosts hosts,
      ManageProviders providers,
      RemoveProvider removal,
      Transactions transactions) {
    this.declarations = declarations;
    this.apps = new AppPlanner(clients);
    this.hosts = new HostPlanner(hosts);
    this.providers = new ProviderPlanner(providers, removal);
    this.transactions = transactions;
  }

  /** What {@link #apply} would come to now. It writes nothing. */
  public Outcome<Applied> preview(Config config) {
    Declarations before = declarations.find();
    return superseded(config, before)
        .map(Outcome::accepted)
        .orElseGet(
            () -> plan(config, before).map(plan -> new Applied(plan.changes(), Optional.empty())));
  }

  /**
   * Applies all of it or nothing.
   *
   * @param committed is told before a retired provider's sessions end, which may take long or fail
   */
  public Outcome<Applied> apply(Config config, Consumer<Applied> committed) {
    providers.finishRemovals();
    // The steps are outside, so that a refusal rolls the transaction back.
    return Outcome.of(
        steps -> {
          Written written = transactions.run(() -> write(config, steps));
          committed.accept(written.applied());
          written.afterCommit().run();
          return written.applied();
        });
  }

  private Written write(Config config, Steps steps) {
    Declarations before = declarations.lock();
    Optional<Applied> superseded = superseded(config, before);
    if (superseded.isPresent()) {
      return new Written(superseded.get(), () -> {});
    }
    Plan plan = steps.take(plan(config, before));
    List<Change> changes = steps.take(plan.carryOut());
    if (!before.equals(config.declarations())) {
      declarations.save(config.declarations());
    }
    return new Written(new Applied(changes, Optional.empty()), plan::finish);
  }

  private static Optional<Applied> superseded(Config config, Declarations before) {
    return config.revision() < before.revision()
        ? Optional.of(new Applied(List.of(), Optional.of(before.revision())))
        : Optional.empty();
  }

  private Outcome<Plan> plan(Config config, Declarations before) {
    return Outcome.of(
        steps -> {
          Plan plan = new Plan(before, config.declarations());
          apps.plan(config, plan, steps);
          hosts.plan(config, plan);
          providers.plan(config, plan, steps);
          return plan;
        });
  }
}
