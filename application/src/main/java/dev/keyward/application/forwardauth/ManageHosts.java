package dev.keyward.application.forwardauth;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.Declared;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists and unlists guarded hosts. */
public final class ManageHosts {
  private final HostStore hosts;
  private final HostOptionsStore options;
  private final RelyingParty keyward;
  private final Declared declared;
  private final AuditLog audit;
  private final Transactions transactions;

  public ManageHosts(
      HostStore hosts,
      HostOptionsStore options,
      RelyingParty keyward,
      Declared declared,
      AuditLog audit,
      Transactions transactions) {
    this.hosts = hosts;
    this.options = options;
    this.keyward = keyward;
    this.declared = declared;
    this.audit = audit;
    this.transactions = transactions;
  }

  /** The listing of exactly this name or wildcard. */
  public Optional<ListedHost> find(String typedHost) {
    return GuardedHost.parse(typedHost, Audience.EVERYONE)
        .ifAccepted()
        .flatMap(typed -> hosts.find(typed.name()))
        .map(host -> new ListedHost(host, optionsOf(host)));
  }

  public Outcome<ListedHost> add(String typedHost, List<String> typedGroups, Actor actor) {
    return add(typedHost, typedGroups, HostChanges.NONE, actor);
  }

  /** Adding a host again replaces its groups, and changes its options. */
  public Outcome<ListedHost> add(
      String typedHost, List<String> typedGroups, HostChanges changes, Actor actor) {
    return transactions.attempt(
        steps -> {
          GuardedHost host = steps.take(describe(typedHost, typedGroups, keyward));
          Optional<HostOptions> before = hosts.find(host.name()).map(this::optionsOf);
          HostOptions after = steps.take(changes.applyTo(before.orElse(HostOptions.OF_NEW_HOST)));
          steps.take(declared.allowChange(Entry.host(host.name()), actor));
          // First, since a swapped host store may commit on its own.
          if (!before.equals(Optional.of(after))) {
            options.save(host.name(), after);
          }
          hosts.save(host);
          audit.write(EventKind.HOST_SAVED, summary(host, after), actor);
          return new ListedHost(host, after);
        });
  }

  /** Checks a host and its groups, and stores nothing. */
  public static Outcome<GuardedHost> describe(
      String typedHost, List<String> typedGroups, RelyingParty keyward) {
    return Outcome.of(
        steps -> {
          GuardedHost host =
              steps.take(
                  GuardedHost.parse(
                      typedHost, new Audience(steps.take(GroupName.parseAll(typedGroups)))));
          steps.require(!host.sharesCookiesWith(keyward), ForwardAuthRefusal.HOST_IS_KEYWARDS);
          return host;
        });
  }

  public List<ListedHost> list() {
    return hosts.all().stream().map(host -> new ListedHost(host, optionsOf(host))).toList();
  }

  /**
   * Returns the host's name. Its options stay until it is listed anew, so that a request which has
   * just found the host does not find it without them.
   */
  public Outcome<String> remove(String typedHost, Actor actor) {
    return transactions.attempt(
        steps -> {
          String name = steps.take(GuardedHost.parse(typedHost, Audience.EVERYONE)).name();
          steps.take(hosts.find(name), ForwardAuthRefusal.HOST_NOT_LISTED);
          steps.take(declared.allowChange(Entry.host(name), actor));
          steps.require(hosts.remove(name), ForwardAuthRefusal.HOST_NOT_LISTED);
          audit.write(EventKind.HOST_REMOVED, name, actor);
          return name;
        });
  }

  private HostOptions optionsOf(GuardedHost host) {
    return options.find(host.name()).orElse(HostOptions.NONE);
  }

  private static String summary(GuardedHost host, HostOptions options) {
    List<String> facts = new ArrayList<>();
    facts.add((host.name() + " " + GroupName.listed(host.audience().groups())).strip());
    if (options.requirement() == Requirement.PASSKEY) {
      facts.add("requires a passkey");
    }
    if (options.passesPreflights()) {
      facts.add("passes preflights");
    }
    options.publicPaths().forEach(path -> facts.add("public " + path.text()));
    options.pathRules().forEach(rule -> facts.add(rule.text()));
    return String.join("; ", facts);
  }
}
