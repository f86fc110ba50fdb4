package dev.keyward.domain.client;

import java.util.List;
import java.util.stream.Stream;

/** A client with its options. */
public record App(Client client, AppOptions options) {
  /** Its addresses on which someone else may catch what is sent. */
  public List<String> unsafeAddresses() {
    return Stream.of(
            client.redirectUris().all(),
            client.logoutUris().all(),
            List.of(options.backChannelLogoutUri()))
        .flatMap(List::stream)
        .distinct()
        .filter(uri -> AppAddress.parse(uri).filter(address -> !address.isSafe()).isPresent())
        .toList();
  }
}
