package dev.keyward.application.forwardauth;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.List;

/** Lists and unlists guarded hosts. */
public final class ManageHosts {
  private final HostStore hosts;
  private final RelyingParty keyward;
  private final AuditLog audit;
  private final Transactions transactions;

  public ManageHosts(
      HostStore hosts, RelyingParty keyward, AuditLog audit, Transactions transactions) {
    this.hosts = hosts;
    this.keyward = keyward;
    this.audit = audit;
    this.transactions = transactions;
  }

  /** Adding a host again replaces its groups. */
  public Outcome<GuardedHost> add(String typedHost, List<String> typedGroups, Actor actor) {
    return transactions.attempt(
        steps -> {
          GuardedHost host =
              steps.take(
                  GuardedHost.parse(
                      typedHost, new Audience(steps.take(GroupName.parseAll(typedGroups)))));

          steps.require(!host.sharesCookiesWith(keyward), ForwardAuthRefusal.HOST_IS_KEYWARDS);
          hosts.save(host);
          audit.write(
              EventKind.HOST_SAVED,
              (host.name() + " " + GroupName.listed(host.audience().groups())).strip(),
              actor);
          return host;
        });
  }

  public List<GuardedHost> list() {
    return hosts.all();
  }

  /** Returns the host's name. */
  public Outcome<String> remove(String typedHost, Actor actor) {
    return transactions.attempt(
        steps -> {
          String name = steps.take(GuardedHost.parse(typedHost, Audience.EVERYONE)).name();
          steps.require(hosts.remove(name), ForwardAuthRefusal.HOST_NOT_LISTED);
          audit.write(EventKind.HOST_REMOVED, name, actor);
          return name;
        });
  }
}
