package dev.keyward.bootstrap.wiring;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.GrantDelegations;
import dev.keyward.application.grant.GrantEndings;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.session.Delegations;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class GrantWiring {
  @Singleton
  GrantEndings grantEndings(
      GrantStore grants,
      LogoutNoticeStore notices,
      Clients clients,
      Randomness randomness,
      Time time) {
    return new GrantEndings(grants, notices, clients, randomness, time);
  }

  @Singleton
  Delegations delegations(GrantStore grants, LineageStore lineage, GrantEndings endings) {
    return new GrantDelegations(grants, lineage, endings);
  }
}
