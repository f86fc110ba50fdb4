package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.common.Sealer;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.oidc.SigningKey;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SigningKeysTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);
  private final SigningKeys keys = world.use(SigningKeys.class);
  private final FakeSigner signer = world.use(FakeSigner.class);

  @Test
  void thePrivateKeyIsStoredSealed() {
    Bytes privateKey = signer.contentOf(app.signIn(owner).idToken()).privateKey();
    Bytes stored = world.stores.signingKeys().all().get(0).sealedPrivateKey();

    assertThat(stored).isNotEqualTo(privateKey);
    assertThat(world.use(Sealer.class).open(stored, "signing key")).contains(privateKey);
  }

  @Test
  void rotationKeepsLiveTokensAndSignsWithTheNewKey() {
    ExchangeTokens.Tokens before = app.signIn(owner);

    keys.rotate(Actor.COMMAND_LINE);
    SigningKey latest = keys.rotate(Actor.COMMAND_LINE);

    accepted(keys.readHint(before.idToken()));
    accepted(app.userOf(before.access()));
    assertThat(signer.contentOf(accepted(app.refresh(before.refresh())).idToken()).keyId())
        .isEqualTo(latest.id())
        .isNotEqualTo(signer.contentOf(before.idToken()).keyId());
  }

  @Test
  void aKeyIsWithdrawnThirtyDaysAfterItLastSigned() {
    String idToken = app.signIn(owner).idToken();
    world.pass(Duration.ofDays(100));
    keys.rotate(Actor.COMMAND_LINE);

    world.pass(Duration.ofDays(30).minusMillis(1));
    accepted(keys.readHint(idToken));
    world.pass(Duration.ofMillis(1));
    assertRefused(keys.readHint(idToken), OidcRefusal.HINT_INVALID);

    keys.rotate(Actor.COMMAND_LINE);
    assertThat(world.stores.signingKeys().all()).map(SigningKey::generation).containsExactly(3, 2);
  }

  @Test
  void aKeyThatDoesNotOpenIsNotRotatedAway() {
    world
        .stores
        .signingKeys()
        .add(
            new SigningKey(
                9,
                Bytes.utf8("key"),
                world.use(Sealer.class).seal(Bytes.EMPTY, "another secret"),
                world.now()));

    assertThatThrownBy(() -> keys.rotate(Actor.COMMAND_LINE))
        .hasMessageContaining("another server secret");
    assertThat(keys.published()).first().extracting(SigningKey::generation).isEqualTo(9);
  }
}
