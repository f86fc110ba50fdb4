package dev.keyward.application.oidc;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.oidc.Assurance;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.util.Optional;

/**
 * Reads a grant's account and app afresh, so that disabling it, taking a group away or a stricter
 * policy holds at once.
 */
public final class GrantHolders {
  private final AccountStore accounts;
  private final SecondFactorPolicy policy;
  private final Clients clients;
  private final Lineages lineages;

  public GrantHolders(
      AccountStore accounts, SecondFactorPolicy policy, Clients clients, Lineages lineages) {
    this.accounts = accounts;
    this.policy = policy;
    this.clients = clients;
    this.lineages = lineages;
  }

  Optional<Holder> of(Grant grant, Client client) {
    App app = clients.appOf(client);
    boolean trusted =
        lineages
            .originOf(grant.account(), Ref.grant(grant.id()))
            .filter(Origin::trusted)
            .isPresent();
    Assurance assurance = Assurance.of(grant.method(), trusted);
    boolean flowIsOn =
        !grant.terms().equals(CodeTerms.DEVICE) || app.options().allow(AppSwitch.DEVICE_FLOW);
    return accounts
        .find(grant.account())
        .filter(
            account ->
                flowIsOn
                    && client.admits(account)
                    && policy.isMetBy(grant.method())
                    && assurance.meets(app.options().requirement()))
        .map(account -> new Holder(app, grant, account, assurance));
  }

  Optional<Holder> of(Grant grant) {
    return clients.find(grant.client()).ifAccepted().flatMap(client -> of(grant, client));
  }
}
