package dev.keyward.application.home;

import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.GuardedHost;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the apps and hosts that someone may enter, and that a browser can open. */
public final class Launcher {
  /** A name, and the front page behind it. */
  public record Entry(String name, AppUrl address) {}

  private final ClientStore clients;
  private final Clients registered;
  private final HostStore hosts;

  public Launcher(ClientStore clients, Clients registered, HostStore hosts) {
    this.clients = clients;
    this.registered = registered;
    this.hosts = hosts;
  }

  /** By name. A host that an app stands on is listed as that app. */
  public List<Entry> entriesFor(Account account) {
    List<Entry> apps =
        clients.all().stream()
            .filter(client -> client.admits(account))
            .flatMap(client -> entryOf(client).stream())
            .toList();
    Stream<Entry> guarded =
        hosts.all().stream()
            .filter(host -> host.audience().admits(account))
            .flatMap(host -> entryOf(host).stream())
            .filter(
                host ->
                    apps.stream()
                        .noneMatch(app -> app.address().host().equals(host.address().host())));
    return Stream.concat(apps.stream(), guarded)
        .sorted(Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private Optional<Entry> entryOf(Client client) {
    return AppUrl.parse(registered.optionsOf(client.id()).homeUrl())
        .ifAccepted()
        .or(() -> frontPageOf(client))
        .map(url -> new Entry(client.name(), url));
  }

  /**
   * A public client on a loopback address is a program on the person's own machine, and has no
   * page.
   */
  private static Optional<AppUrl> frontPageOf(Client client) {
    return (client.isPublic()
            ? client.redirectUris().withoutLoopback()
            : client.redirectUris().all())
        .stream()
            .flatMap(uri -> AppUrl.parse(uri).ifAccepted().stream())
            .min(Comparator.comparing(url -> !url.isHttps()))
            .map(AppUrl::frontPage);
  }

  /** A wildcard is no address. */
  private static Optional<Entry> entryOf(GuardedHost host) {
    return AppUrl.parse((host.allowsHttp() ? "http://" : "https://") + host.name())
        .ifAccepted()
        .map(url -> new Entry(host.name().split("\\.", 2)[0], url));
  }
}
