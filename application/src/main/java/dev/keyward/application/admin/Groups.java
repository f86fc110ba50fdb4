package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Time;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.PathRule;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Knows the groups. One exists while a user is in it, or an app, a host, a path or a claim names
 * it.
 */
public final class Groups {
  /** A place that a group's members may enter, or what they are given. */
  public record Use(Kind kind, String name, String id) {
    /** The id is an app's, or the name of a host. */
    public enum Kind {
      ADMIN_PAGES,
      APP,
      HOST,
      PATH,
      CLAIM
    }
  }

  /** A group in a list. */
  public record Group(GroupName name, long members, List<Use> uses) {}

  /** One page of the groups, and whether those that only a claim names are among them. */
  public record Listing(Slice<Group> groups, boolean complete) {}

  private final ManageClients clients;
  private final ManageHosts hosts;
  private final ClaimStore claims;
  private final SlowCount<Map<GroupName, Long>> sizes;

  public Groups(
      AccountStore accounts,
      ManageClients clients,
      ManageHosts hosts,
      ClaimStore claims,
      Time time) {
    this.clients = clients;
    this.hosts = hosts;
    this.claims = claims;
    this.sizes = new SlowCount<>(time, now -> accounts.groupSizes());
  }

  /** By name. The first page counts anew, so that it shows a change at once. */
  public Listing list(int page) {
    Map<GroupName, Long> members = page <= 1 ? sizes.fresh() : sizes.recent();
    Map<GroupName, List<Use>> places = places();
    Optional<Set<GroupName>> withClaims = claims.groups();
    return new Listing(
        Slice.read(
            page,
            (offset, limit) ->
                Stream.of(members.keySet(), places.keySet(), withClaims.orElse(Set.of()))
                    .flatMap(Set::stream)
                    .distinct()
                    .sorted(Comparator.comparing(GroupName::text))
                    .skip(offset)
                    .limit(limit)
                    .map(
                        name ->
                            new Group(name, members.getOrDefault(name, 0L), usesOf(name, places)))
                    .toList()),
        withClaims.isPresent());
  }

  public List<Use> usesOf(GroupName group) {
    return usesOf(group, places());
  }

  /** Those whose members may enter something, or are given a claim. */
  public Set<GroupName> inUse() {
    return Stream.concat(places().keySet().stream(), claims.groups().orElse(Set.of()).stream())
        .collect(Collectors.toSet());
  }

  /** Up to so many groups to choose from: first those that open something, then the largest. */
  public List<GroupName> foremost(int limit) {
    return Stream.of(
            places().keySet().stream(),
            claims.groups().orElse(Set.of()).stream(),
            sizes.recent().entrySet().stream()
                .sorted(Map.Entry.<GroupName, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey))
        .flatMap(names -> names)
        .distinct()
        .limit(limit)
        .toList();
  }

  private List<Use> usesOf(GroupName group, Map<GroupName, List<Use>> places) {
    return Stream.concat(
            places.getOrDefault(group, List.of()).stream(),
            claims.of(List.of(ClaimHolder.of(group))).stream()
                .map(CustomClaim::name)
                .sorted()
                .map(name -> new Use(Use.Kind.CLAIM, name, "")))
        .toList();
  }

  private Map<GroupName, List<Use>> places() {
    Map<GroupName, List<Use>> places = new LinkedHashMap<>();
    BiConsumer<Audience, Use> note =
        (audience, use) ->
            audience
                .groups()
                .forEach(
                    group -> places.computeIfAbsent(group, first -> new ArrayList<>()).add(use));
    note.accept(new Audience(Set.of(GroupName.ADMIN)), new Use(Use.Kind.ADMIN_PAGES, "", ""));
    for (App app : clients.list()) {
      Client client = app.client();
      note.accept(client.audience(), new Use(Use.Kind.APP, client.name(), client.id().text()));
    }
    for (ListedHost listed : hosts.list()) {
      String host = listed.host().name();
      note.accept(listed.host().audience(), new Use(Use.Kind.HOST, host, host));
      for (PathRule rule : listed.options().pathRules()) {
        note.accept(rule.audience(), new Use(Use.Kind.PATH, host + rule.path().text(), host));
      }
    }
    return places;
  }
}
