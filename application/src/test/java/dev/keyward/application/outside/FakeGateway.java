package dev.keyward.application.outside;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A gateway whose providers live in memory. */
public final class FakeGateway implements ProviderGateway {
  private record Issued(String nonce, Testimony testimony) {}

  /** The issuers that do not answer. */
  public final Set<String> down = new HashSet<>();

  /** The client secrets that providers were shown. */
  public final List<Optional<String>> secrets = new ArrayList<>();

  private final List<Issued> codes = new ArrayList<>();

  public static String stateIn(URI loginAddress) {
    return loginAddress.getFragment();
  }

  /**
   * The code that the provider hands to someone who logs in at this address. It never spends one.
   */
  public String logIn(URI loginAddress, Testimony as) {
    codes.add(new Issued(loginAddress.getQuery(), as));
    return String.valueOf(codes.size() - 1);
  }

  @Override
  public Outcome<Provider> check(Provider provider) {
    return down.contains(provider.issuer())
        ? Outcome.refused(OutsideRefusal.UNREACHABLE, provider.issuer())
        : Outcome.accepted(provider);
  }

  @Override
  public Outcome<URI> loginAddress(Provider provider, Trip trip, String state) {
    return check(provider)
        .map(up -> URI.create(up.issuer() + "/login?" + trip.nonce() + "#" + state));
  }

  @Override
  public Outcome<Testimony> redeem(
      Provider provider, Optional<String> secret, Trip trip, String code, Optional<String> issuer) {
    secrets.add(secret);
    return Outcome.of(
        steps -> {
          steps.take(check(provider));
          steps.require(
              code.matches("[0-9]+") && issuer.orElse(provider.issuer()).equals(provider.issuer()),
              OutsideRefusal.BAD_ANSWER);
          Issued issued = codes.get(Integer.parseInt(code));
          steps.require(issued.nonce().equals(trip.nonce()), OutsideRefusal.BAD_ANSWER);
          return issued.testimony();
        });
  }
}
