package dev.keyward.application.model;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One sign-in to an app: first its code, then its latest tokens. */
final class HeldGrant extends Derived {
  final Client client;
  final boolean offline;
  Optional<ExchangeTokens.Tokens> tokens = Optional.empty();

  /** Presents the code or refresh token that was spent last. */
  Optional<Supplier<Outcome<ExchangeTokens.Tokens>>> replay = Optional.empty();

  private final Token code;
  private final boolean singleFactor;
  private Instant accessExpiresAt = Instant.MIN;

  HeldGrant(HeldSession source, Player holder, Client client, boolean offline, Token code) {
    super(offline ? "offline grant" : "grant", source.user, holder, Duration.ofMinutes(1));
    this.client = client;
    this.offline = offline;
    this.code = code;
    this.singleFactor = source.singleFactor;
    obtainedBy(source);
  }

  boolean outlivesItsSession() {
    return offline && tokens.isPresent();
  }

  boolean works() {
    return lives() && !(singleFactor && user.model.secondFactorRequired);
  }

  /** The call that trades its present code or refresh token. */
  Supplier<Outcome<ExchangeTokens.Tokens>> exchange(Site site) {
    Optional<String> refreshToken = tokens.map(held -> held.refresh().text());
    return () ->
        refreshToken.isPresent()
            ? site.use(ExchangeTokens.class).refresh(client, refreshToken.get(), Set.of())
            : site.use(ExchangeTokens.class)
                .redeem(client, code.text(), Site.CALLBACK, Optional.empty());
  }

  void renew(ExchangeTokens.Tokens fresh) {
    Instant now = user.model.now();
    tokens = Optional.of(fresh);
    accessExpiresAt = now.plus(Duration.ofHours(1));
    expiresAt =
        Collections.min(List.of(now.plus(Duration.ofDays(30)), madeAt.plus(Duration.ofDays(90))));
  }

  @Override
  void compare(Checks checks, Site site) {
    tokens.ifPresent(
        held ->
            checks.agree(
                this,
                "the access token of",
                works() && user.model.now().isBefore(accessExpiresAt),
                site.use(IssuedTokens.class).userOf(held.access().text())));
    checks.agree(
        this,
        tokens.isPresent() ? "the refresh token of" : "the code of",
        works(),
        exchange(site).get());
  }
}
