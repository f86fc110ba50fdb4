package dev.keyward.application.model;

import dev.keyward.application.admin.RotateSecret;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.oidc.LogoutDelivery;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.ratelimit.AttemptStore;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.World;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.upkeep.Retention;
import java.net.URI;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The product on fakes, with three apps and two guarded hosts, and without rate limits. */
final class Site {
  static final String CALLBACK = "https://app.example.org/callback";
  static final GroupName VAULT = new GroupName("vault");
  static final AppUrl VAULT_HOST = World.accepted(AppUrl.parse("https://vault.example.org/"));
  static final AppUrl GUARDED = World.accepted(AppUrl.parse("https://guarded.example.org/"));

  final World world = new World();
  final List<Client> apps;

  /** Requires a passkey, and admits the group {@link #VAULT} alone. */
  final Client vault;

  final Token handoverState;

  private final Map<Class<?>, Object> useCases = new HashMap<>();
  private final Map<Player, Browser> browsers = new EnumMap<>(Player.class);

  Site() {
    world.provide(new NoLimits());
    world.provide(Retention.DEFAULT);
    world.provide((StoreCleaner) (kind, cutoff, limit) -> 0);
    apps =
        List.of(
            register(
                "Wiki",
                List.of(),
                Requirement.NONE,
                AppSwitch.DEVICE_FLOW,
                AppSwitch.ID_TOKEN_RESPONSE),
            register(
                "Notes",
                List.of(),
                Requirement.NONE,
                AppSwitch.DEVICE_FLOW,
                AppSwitch.ID_TOKEN_RESPONSE,
                AppSwitch.JWT_ACCESS_TOKENS));
    vault = register("Vault", List.of(VAULT.text()), Requirement.PASSKEY);
    World.accepted(use(ManageHosts.class).add(GUARDED.host(), List.of(), Actor.COMMAND_LINE));
    World.accepted(
        use(ManageHosts.class)
            .add(
                VAULT_HOST.host(),
                List.of(VAULT.text()),
                HostChanges.requiring(Requirement.PASSKEY),
                Actor.COMMAND_LINE));
    Outsider.addProvider(world);
    handoverState = use(Randomness.class).token();
    // The first use makes the signing key, which must not happen in a check that is undone.
    use(SigningKeys.class).published();
  }

  <T> T use(Class<T> type) {
    return type.cast(useCases.computeIfAbsent(type, world::use));
  }

  Browser browserOf(Player player) {
    return browsers.computeIfAbsent(player, first -> world.newBrowser());
  }

  void restartWith(SecondFactorPolicy policy) {
    world.provide(policy);
    useCases.clear();
  }

  /** Afterwards the site has the new secret alone. */
  void rotateSecret() {
    int rotations = world.secretChanges.all().size();
    world.startWith(World.secret(rotations + 1), World.secret(rotations));
    World.accepted(world.use(RotateSecret.class).rotate(Actor.COMMAND_LINE));
    world.startWith(World.secret(rotations + 1));
    useCases.clear();
  }

  static Set<GroupName> groupsOf(boolean admin, User user) {
    return Stream.of(GroupName.ADMIN, VAULT)
        .filter(group -> group.equals(VAULT) ? user.inVaultGroup : admin)
        .collect(Collectors.toSet());
  }

  /** What a key answers to a challenge. */
  String answer(HeldCredential key, RequestOptions options) {
    return world.verifier.assertion(
        key.keyId, Optional.of(key.user.handle), options.challenge(), 0);
  }

  /** What a device posts once it has made this key. */
  String creation(CredentialId key, CreationOptions options) {
    return world.verifier.registration(key, options.challenge());
  }

  /** The code of the link that was mailed since the last call, if any. */
  Optional<String> readMail() {
    return world.deliverMail().stream()
        .flatMap(mail -> mail.link().stream())
        .map(URI::getSchemeSpecificPart)
        .findFirst();
  }

  /** Rolls the work back, so that trying a code does not spend it, nor keep a session awake. */
  void withoutTrace(Runnable work) {
    try {
      world
          .stores
          .transactions()
          .perform(
              () -> {
                work.run();
                throw new Rollback();
              });
    } catch (Rollback expected) {
      // Throwing is how a transaction is undone.
    }
  }

  /** The sign-ins whose end the apps have been told of since the last call. */
  List<UUID> deliverLogouts() {
    world.courier.posts.clear();
    use(LogoutDelivery.class).deliverDue();
    return world.courier.posts.stream()
        .map(
            post ->
                UUID.fromString((String) use(FakeSigner.class).claimsOf(post.token()).get("sid")))
        .toList();
  }

  UUID signInBehind(String idToken) {
    return use(FakeSigner.class).contentOf(idToken).token().grant().id();
  }

  private Client register(
      String name, List<String> groups, Requirement requirement, AppSwitch... switches) {
    AppOptions options =
        new AppOptions(
            ClaimRelease.ALL, requirement, Set.of(switches), CALLBACK + "/logout", "", List.of());
    ManageClients.Draft draft =
        new ManageClients.Draft(
            name, List.of(CALLBACK), List.of(), groups, /* isPublic= */ false, options);
    return World.accepted(use(ManageClients.class).add(draft, Actor.COMMAND_LINE)).client();
  }

  private static final class Rollback extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rollback() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private static final class NoLimits implements AttemptStore {
    @Override
    public boolean tryCount(Bytes key, int max, Instant expiresAt) {
      return true;
    }

    @Override
    public void clear(Bytes key) {}
  }
}
