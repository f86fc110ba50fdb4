package dev.keyward.application.model;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.application.testing.World;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;

/** One sign-in to an app: first its code, then its latest tokens. */
final class HeldGrant extends Derived {
  final Client client;
  final boolean offline;
  Optional<ExchangeTokens.Tokens> tokens = Optional.empty();

  /** Presents the code or refresh token that was spent last. */
  Optional<Supplier<Outcome<ExchangeTokens.Tokens>>> replay = Optional.empty();

  /** The {@code sid}, once the app has an ID token. */
  Optional<UUID> signIn = Optional.empty();

  /** Whether the present step should tell the app. */
  boolean logoutIsDue;

  private final Optional<Function<Site, Outcome<ExchangeTokens.Tokens>>> redemption;
  private final boolean singleFactor;
  private Instant accessExpiresAt = Instant.MIN;

  /** Without a way to redeem it, it is a sign-in by ID token alone. */
  HeldGrant(
      HeldSession source,
      Player holder,
      Client client,
      boolean offline,
      Optional<Function<Site, Outcome<ExchangeTokens.Tokens>>> redemption) {
    super(offline ? "offline grant" : "grant", source.user, holder, Duration.ofMinutes(1));
    this.client = client;
    this.offline = offline;
    this.redemption = redemption;
    this.singleFactor = source.singleFactor;
    obtainedBy(source);
  }

  boolean outlivesItsSession() {
    return offline && tokens.isPresent();
  }

  boolean isTradable() {
    return redemption.isPresent();
  }

  boolean hasExpired() {
    return !user.model.now().isBefore(expiresAt);
  }

  @Override
  void end(String event) {
    tellApp();
    super.end(event);
  }

  void tellApp() {
    logoutIsDue |= lives() && signIn.isPresent();
  }

  boolean works() {
    boolean admitted = client.audience().groups().isEmpty() || user.inVaultGroup;
    return lives() && admitted && !(singleFactor && user.model.secondFactorRequired);
  }

  /** The call that trades its present code or refresh token. */
  Supplier<Outcome<ExchangeTokens.Tokens>> exchange(Site site) {
    Optional<String> refreshToken = tokens.map(held -> held.refresh().text());
    return () ->
        refreshToken.isPresent()
            ? site.use(ExchangeTokens.class).refresh(client, refreshToken.get(), Set.of())
            : redemption.orElseThrow().apply(site);
  }

  void renew(ExchangeTokens.Tokens fresh, Site site) {
    tokens = Optional.of(fresh);
    accessExpiresAt =
        user.model
            .now()
            .plus(client.name().equals("Notes") ? Duration.ofMinutes(15) : Duration.ofHours(1));
    signedIn(site.signInBehind(fresh.idToken()));
  }

  void signedIn(UUID sid) {
    Instant now = user.model.now();
    signIn = Optional.of(sid);
    expiresAt =
        Collections.min(List.of(now.plus(Duration.ofDays(30)), madeAt.plus(Duration.ofDays(90))));
  }

  @Override
  void compare(Checks checks, Site site) {
    if (!isTradable()) {
      return;
    }
    tokens.ifPresent(
        held ->
            checks.agree(
                this,
                "introspecting the refresh token of",
                works(),
                World.accepted(
                        site.use(IssuedTokens.class).introspect(client, held.refresh().text()))
                    .isPresent()));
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
