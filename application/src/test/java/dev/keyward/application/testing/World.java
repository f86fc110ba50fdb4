package dev.keyward.application.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.grant.GrantDelegations;
import dev.keyward.application.mail.MailDelivery;
import dev.keyward.application.outside.FakeGateway;
import dev.keyward.application.requirement.PasskeyOnlyPlaces;
import dev.keyward.application.secret.InMemorySecretChangeStore;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.session.Delegations;
import dev.keyward.application.session.Holdings;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.secret.GivenSecrets;
import dev.keyward.domain.secret.SecretState;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Device;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The use cases on fakes, with a clock that the test moves. */
public final class World {
  public static final String PASSWORD = "copper kettle under nine maples";

  public final Stores stores;
  public final FakeVerifier verifier = new FakeVerifier();
  public final FakeCourier courier = new FakeCourier();
  public final FakeGateway gateway = new FakeGateway();
  public final FakeHasher hasher = new FakeHasher();
  public final FakeMailer mailer = new FakeMailer();
  public final List<Mail> sentMail = mailer.attempted;
  public final SecretChangeStore secretChanges =
      new InMemorySecretChangeStore(new InMemoryDatabase());

  private final Assembly assembly = new Assembly();
  private final FakeRandomness randomness = new FakeRandomness();
  private final FakeTime time = new FakeTime();

  public World() {
    this(new InMemoryStores());
  }

  public <S extends Stores & RevocationStores & AppStores> World(S stores) {
    this.stores = stores;

    assembly.provideAll(Stores.class, stores);
    assembly.provideAll(RevocationStores.class, stores);
    assembly.provideAll(AppStores.class, stores);
    assembly.bind(PasskeyDemand.class, PasskeyOnlyPlaces.class);
    assembly.bind(Holdings.class, WaysInLookup.class);
    assembly.bind(Delegations.class, GrantDelegations.class);
    assembly.provide(new FakeRequestLanguage());
    assembly.provide(
        verifier,
        hasher,
        courier,
        gateway,
        new FakeSigner(),
        new FakeStrength(),
        PasswordPolicy.ALLOWED,
        SecondFactorPolicy.OPTIONAL,
        new SignUpPolicy.Open(),
        new RelyingParty("example.org", "Example", Set.of("https://example.org")),
        time,
        randomness,
        mailer,
        new FakeLinkAddresses());
    startWith(secret(0));
  }

  /** The site begins under number 0. */
  public static ServerSecret secret(int number) {
    return new ServerSecret("s".repeat(32) + number);
  }

  /** The use cases that are asked for from now on are those of a node with these secrets. */
  public SecretState startWith(ServerSecret wanted, ServerSecret... earlier) {
    Secrets secrets =
        new Secrets(
            new GivenSecrets(wanted, List.of(earlier)),
            mark -> secret(0).mark(),
            secretChanges,
            FakeSealer::new);
    ServerSecret inForce = secrets.inForce();
    assembly.provide(secrets, inForce, new FakeSealer(inForce), new Decoys(inForce));
    return secrets.check();
  }

  /** A use case, built from the fakes. */
  public <T> T use(Class<T> type) {
    return assembly.get(type);
  }

  /** Replaces a port or a policy in the use cases that are asked for from now on. */
  public void provide(Object part) {
    assembly.provide(part);
  }

  public Instant now() {
    return time.now();
  }

  public void pass(Duration duration) {
    time.pass(duration);
  }

  public Browser newBrowser() {
    return new Browser(use(Randomness.class).token(), new Device("192.0.2.1", "Test"));
  }

  public List<Mail> deliverMail() {
    sentMail.clear();
    use(MailDelivery.class).deliverDue();
    return List.copyOf(sentMail);
  }

  /** The code in the link of the one mail that is waiting. */
  public String mailedCode() {
    List<Mail> mail = deliverMail();
    assertThat(mail).hasSize(1);
    return mail.get(0).link().orElseThrow().getSchemeSpecificPart();
  }

  public CredentialId newCredentialId() {
    return new CredentialId(randomness.bytes(16));
  }

  /** Someone with a confirmed account and a password, who is logged in. */
  public Person person(String email) {
    return new Person(this, email);
  }

  public boolean isLive(SignedIn user) {
    return use(Sessions.class).resume(user.session().id()).isPresent();
  }

  public static <T> T accepted(Outcome<T> outcome) {
    return outcome.either(
        value -> value,
        refusal -> {
          throw new AssertionError("Refused: " + refusal);
        });
  }

  public static void assertRefused(Outcome<?> outcome, Reason reason) {
    assertThat(outcome.ifRefused().map(Refusal::reason)).contains(reason);
  }

  public static NewPassword twice(String password) {
    return new NewPassword(password, password);
  }
}
