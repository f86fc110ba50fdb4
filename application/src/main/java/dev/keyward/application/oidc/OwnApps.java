package dev.keyward.application.oidc;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantEndings;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows a user the apps that hold tokens of theirs, and takes those back. */
public final class OwnApps {
  /** An app, and when it last got tokens. */
  public record App(Client client, Instant lastUsedAt) {}

  private final GrantStore grants;
  private final ClientStore clients;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Time time;
  private final GrantEndings endings;

  public OwnApps(
      GrantStore grants,
      ClientStore clients,
      AuditLog audit,
      Transactions transactions,
      Time time,
      GrantEndings endings) {
    this.grants = grants;
    this.clients = clients;
    this.audit = audit;
    this.transactions = transactions;
    this.time = time;
    this.endings = endings;
  }

  /** The most recently used first. */
  public List<App> list(AccountId account) {
    Map<ClientId, Instant> lastUse = new HashMap<>();
    grants.of(account).stream()
        .filter(grant -> grant.isLive(time.now()))
        .forEach(
            grant ->
                grant
                    .lastUsedAt()
                    .ifPresent(
                        used ->
                            lastUse.merge(
                                grant.client(),
                                used,
                                (one, other) -> one.isAfter(other) ? one : other)));
    return lastUse.entrySet().stream()
        .flatMap(
            use ->
                clients.find(use.getKey()).map(client -> new App(client, use.getValue())).stream())
        .sorted(Comparator.comparing(App::lastUsedAt).reversed())
        .toList();
  }

  public Outcome<Client> revoke(SignedIn user, ClientId id, Browser browser) {
    return transactions.attempt(
        steps -> {
          Client client = steps.take(clients.find(id), ClientRefusal.UNKNOWN);
          grants.of(user.id()).stream()
              .filter(grant -> grant.client().equals(id))
              .forEach(endings::end);
          audit.write(EventKind.APP_REVOKED, user.account(), client.name(), browser);
          return client;
        });
  }
}
