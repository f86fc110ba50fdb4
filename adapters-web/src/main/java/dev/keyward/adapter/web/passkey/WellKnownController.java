package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.List;
import java.util.Map;

/** What browsers and password managers look up about this site, without cookies. */
@Controller("/.well-known")
@Secured(SecurityRule.IS_ANONYMOUS)
@Produces(MediaType.ALL)
final class WellKnownController {
  private final List<String> relatedOrigins;
  private final String passkeysPage;
  private final Replies replies;

  WellKnownController(RelyingParty party, Site site, Replies replies) {
    this.relatedOrigins =
        party.origins().stream().filter(origin -> !origin.equals(site.origin())).sorted().toList();
    this.passkeysPage = site.origin() + "/Account/Manage/Passkeys";
    this.replies = replies;
  }

  /** WebAuthn L3, 5.11. The list may not be empty. */
  @Get("/webauthn")
  HttpResponse<?> relatedOrigins() {
    return relatedOrigins.isEmpty()
        ? HttpResponse.notFound()
        : replies.json(Map.of("origins", relatedOrigins));
  }

  /** W3C, A Well-Known URL for Relying Party Passkey Endpoints, 3.1. */
  @Get("/passkey-endpoints")
  HttpResponse<?> passkeyEndpoints() {
    return replies.json(Map.of("enroll", passkeysPage, "manage", passkeysPage));
  }
}
