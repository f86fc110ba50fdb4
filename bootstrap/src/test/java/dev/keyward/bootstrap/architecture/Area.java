package dev.keyward.bootstrap.architecture;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The areas of the product: the features of each, and the other areas that it may use. A feature is
 * a package name, and means the same in every module.
 */
enum Area {
  CORE(
      "shared core",
      List.of(),
      "account audit common declared identity language mail ratelimit secret",
      "asset guard page request site theme web",
      "embedded engine jdbc migration mysql sharedcommit store transaction",
      "hasher mailer sealer"),
  SIGNING_IN(
      "signing in",
      List.of(CORE),
      "attestation ceremony challenge lineage outside passkey password recoverycode secondfactor session signin waysin",
      "gateway strength verifier"),
  ACCOUNTS("accounts", List.of(CORE, SIGNING_IN), "profile recovery setup signup"),
  APPS(
      "apps",
      List.of(CORE, SIGNING_IN),
      "client device forwardauth grant home oidc requirement",
      "courier signer"),
  OPERATIONS(
      "operations",
      List.of(CORE, SIGNING_IN, APPS),
      "admin backup config health movein purge upkeep",
      "aspnet keycloak"),
  START(
      "start",
      List.of(CORE, SIGNING_IN, ACCOUNTS, APPS, OPERATIONS),
      "bootstrap cli doctor runtime settings swap wiring");

  /** These count as core. They are released where they are, and so cannot move there. */
  static final List<String> PINNED_TO_CORE =
      List.of(
          "dev.keyward.domain.session",
          "dev.keyward.domain.passkey.CredentialId",
          "dev.keyward.application.session.SignedIn",
          "dev.keyward.application.upkeep.InstallationStore");

  private static final Pattern FEATURE =
      Pattern.compile(
          "dev\\.keyward\\.(?:(?:domain|application|adapter\\.web|adapter\\.store|adapter|bootstrap)\\.)?([a-z0-9]+)\\..*");

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  final List<Area> mayUse;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  final List<String> features;

  Area(String title, List<Area> mayUse, String... features) {
    this.title = title;
    this.mayUse = mayUse;
    this.features = List.of(String.join(" ", features).split(" "));
  }

  /** Empty for a class that is not Keyward's, or whose feature is not declared. */
  static Optional<Area> of(String className) {
    if (PINNED_TO_CORE.stream()
        .anyMatch(pinned -> (className.replace('$', '.') + ".").startsWith(pinned + "."))) {
      return Optional.of(CORE);
    }
    // Else any module could name a package "runtime", and use everything.
    boolean inBootstrap = className.startsWith("dev.keyward.bootstrap.");
    return featureOf(className)
        .flatMap(
            feature ->
                Stream.of(values())
                    .filter(
                        area -> area.features.contains(feature) && (area == START) == inBootstrap)
                    .findFirst());
  }

  static Optional<String> featureOf(String className) {
    return Optional.of(FEATURE.matcher(className))
        .filter(Matcher::matches)
        .map(name -> name.group(1));
  }

  /** Why the one class may not use the other. */
  static Optional<String> objection(String user, String used) {
    return of(user)
        .flatMap(
            from ->
                of(used)
                    .filter(to -> to != from && !from.mayUse.contains(to))
                    .map(
                        to ->
                            "'"
                                + from.title
                                + "' may not use '"
                                + to.title
                                + "' (declare an interface here, and implement it there)"));
  }
}
