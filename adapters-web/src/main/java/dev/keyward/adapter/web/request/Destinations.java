package dev.keyward.adapter.web.request;

import dev.keyward.adapter.web.site.Destination;
import dev.keyward.adapter.web.site.Exit;
import dev.keyward.adapter.web.site.Site;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Knows which app or host a visit's return URL leads to. */
@Singleton
public final class Destinations {
  private final Site site;
  private final List<Exit> exits;

  Destinations(Site site, List<Exit> exits) {
    this.site = site;
    this.exits = exits;
  }

  /** Whether there may be one. Reads no store. */
  public boolean leadsAway(Visit visit) {
    return exitTo(returnUrl(visit)).isPresent();
  }

  public Optional<Destination> of(Visit visit) {
    String url = returnUrl(visit);
    return exitTo(url)
        .flatMap(
            exit ->
                Form.parse(url.substring(url.indexOf('?') + 1))
                    .flatMap(query -> exit.destination(query::get)));
  }

  private Optional<Exit> exitTo(String url) {
    return exits.stream().filter(exit -> url.startsWith(exit.path())).findFirst();
  }

  private String returnUrl(Visit visit) {
    return ReturnUrl.of(visit, site).ifAccepted().orElse("");
  }
}
