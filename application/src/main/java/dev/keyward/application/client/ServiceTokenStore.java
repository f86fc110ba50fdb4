package dev.keyward.application.client;

import dev.keyward.application.common.Port;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.ServiceToken;
import java.time.Instant;
import java.util.Optional;

/** The access tokens that apps hold for themselves. It needs no client rows. */
@Port(store = true)
public interface ServiceTokenStore {
  void add(ServiceToken token);

  Optional<ServiceToken> find(Bytes digest);

  void remove(Bytes digest);

  void removeAllOf(ClientId client);

  /** Removes up to so many that expired before the cutoff, and returns their number. */
  int removeLapsed(Instant cutoff, int limit);
}
