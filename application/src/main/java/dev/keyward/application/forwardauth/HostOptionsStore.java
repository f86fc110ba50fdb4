package dev.keyward.application.forwardauth;

import dev.keyward.application.common.Port;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.Wildcards;
import java.util.List;
import java.util.Optional;

/**
 * The options of guarded hosts, by the name that is listed. It works wherever the hosts are kept.
 */
@Port(store = true)
public interface HostOptionsStore {
  Optional<HostOptions> find(String host);

  /**
   * The host of this name or else the closest wildcard, with its options. Every request to a
   * guarded host calls this: override it to save round trips.
   */
  default Optional<ListedHost> findCovering(String name, HostStore hosts) {
    return hosts
        .find(name)
        .or(() -> Wildcards.closestTo(name, hosts.all()))
        .map(host -> new ListedHost(host, find(host.name()).orElse(HostOptions.NONE)));
  }

  /** Adds the options, or replaces those of that name. */
  void save(String host, HostOptions options);

  /** The names whose options require a passkey. Some may no longer be listed. */
  List<String> requiringPasskey();
}
