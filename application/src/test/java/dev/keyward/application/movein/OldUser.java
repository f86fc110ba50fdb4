package dev.keyward.application.movein;

import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.secondfactor.Totp;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds a user with details, and puts them into the old site's export. */
final class OldUser {
  static final Totp APP = new Totp(Bytes.utf8("12345678901234567890"));
  static final String CODE = "B8C2D-9XK4M";
  static final String ISSUER = "https://accounts.example.org";

  private final String id;
  private final Set<AccountFlag> flags = EnumSet.of(AccountFlag.CONFIRMED);
  private final Map<String, List<String>> claims = new LinkedHashMap<>();
  private final List<ForeignLogin> logins = new ArrayList<>();
  private String address;
  private Optional<String> userName = Optional.empty();
  private Optional<String> displayName = Optional.empty();
  private List<String> roles = List.of();
  private Optional<Totp> app = Optional.empty();
  private List<String> codes = List.of();

  OldUser(String id) {
    this.id = id;
    this.address = id + "@example.org";
  }

  static OldUser withEverything() {
    return new OldUser("owner")
        .named("Owner_1")
        .called("The Owner")
        .in("Staff")
        .claim("desk", "D1")
        .withFactors()
        .login("Google", "g1");
  }

  static void addGoogleTo(World world) {
    world
        .use(ProviderStore.class)
        .add(new Provider("google", "Google", ISSUER, "client", Bytes.EMPTY, /* closing= */ false));
  }

  OldUser at(String other) {
    address = other;
    return this;
  }

  OldUser named(String name) {
    userName = Optional.of(name);
    return this;
  }

  OldUser called(String name) {
    displayName = Optional.of(name);
    return this;
  }

  OldUser in(String... names) {
    roles = List.of(names);
    return this;
  }

  OldUser claim(String name, String... values) {
    claims.put(name, List.of(values));
    return this;
  }

  OldUser login(String provider, String subject) {
    return login(new ForeignLogin(provider, subject));
  }

  OldUser login(ForeignLogin login) {
    logins.add(login);
    return this;
  }

  OldUser withFactors() {
    flags.add(AccountFlag.SECOND_FACTOR);
    app = Optional.of(APP);
    codes = List.of(CODE);
    return this;
  }

  OldUser without(AccountFlag flag) {
    flags.remove(flag);
    return this;
  }

  ForeignUser into(OldSite site) {
    return site.add(
        user(
            new ForeignDetails(
                userName, displayName, claims, roles, app, codes, logins, List.of())));
  }

  /** As the first release read them. */
  ForeignUser bareInto(OldSite site) {
    return site.add(user(ForeignDetails.NONE));
  }

  private ForeignUser user(ForeignDetails details) {
    return new ForeignUser(
        new UserHandle(Bytes.utf8(id)),
        EmailAddress.of(address),
        Optional.of("old " + World.PASSWORD),
        flags,
        details);
  }
}
