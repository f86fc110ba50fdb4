package dev.keyward.application.forwardauth;

import dev.keyward.application.common.Port;
import dev.keyward.domain.forwardauth.HostOptions;
import java.util.List;
import java.util.Optional;

/**
 * The options of guarded hosts, by the name that is listed. It works wherever the hosts are kept.
 */
@Port(store = true)
public interface HostOptionsStore {
  Optional<HostOptions> find(String host);

  /** Adds the options, or replaces those of that name. */
  void save(String host, HostOptions options);

  /** The names whose options require a passkey. Some may no longer be listed. */
  List<String> requiringPasskey();
}
