package dev.keyward.adapter.verifier;

import static dev.keyward.application.testing.World.accepted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Stay;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import tools.jackson.databind.node.ObjectNode;

/** The real verifier under the real use cases. An exception here would be a 500 on the site. */
class MutatedCredentialTest {
  private static final PasskeyVerifier VERIFIER = new Webauthn4jVerifier();

  enum Edit {
    FLIP,
    INSERT,
    DROP,
    CUT
  }

  enum Signed {
    CLIENT_DATA("clientDataJSON"),
    AUTHENTICATOR_DATA("authenticatorData");

    private final String member;

    Signed(String member) {
      this.member = member;
    }
  }

  /** Always changes the bytes. */
  record Mutation(Edit edit, int place, int value) {
    Bytes of(Bytes bytes) {
      int at = place % bytes.length();
      Bytes head = bytes.slice(0, at);
      Bytes tail = bytes.slice(at + 1, bytes.length() - at - 1);
      byte old = bytes.toArray()[at];
      return switch (edit) {
        case FLIP -> head.append(Bytes.of(new byte[] {(byte) (old ^ value)})).append(tail);
        case INSERT -> head.append(Bytes.of(new byte[] {(byte) value, old})).append(tail);
        case DROP -> head.append(tail);
        case CUT -> head;
      };
    }

    Consumer<Answer> ofMember(String name) {
      return answer ->
          answer.response(json -> json.put(name, of(decode(json, name)).toBase64Url()));
    }

    String ofText(String text) {
      return new String(of(Bytes.utf8(text)).toArray(), UTF_8);
    }

    private static Bytes decode(ObjectNode json, String name) {
      return Bytes.fromBase64Url(json.get(name).asString()).orElseThrow();
    }
  }

  @Provide
  Arbitrary<Mutation> mutations() {
    return Combinators.combine(
            Arbitraries.of(Edit.class),
            Arbitraries.integers().between(0, 5000).withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(1, 255))
        .as(Mutation::new);
  }

  @Property(seed = "1", tries = 200)
  void changedSignedBytesGiveNoSession(
      @ForAll Signed part, @ForAll("mutations") Mutation mutation) {
    Scene scene = new Scene();
    accepted(scene.register(scene.key::create));

    assertThat(
            scene
                .signIn(options -> scene.key.get(options, mutation.ofMember(part.member)))
                .ifRefused())
        .isPresent();
    assertThat(scene.world.stores.sessions().of(scene.owner.account().id())).hasSize(1);
    accepted(scene.signIn(scene.key::get));
  }

  @Property(seed = "2", tries = 200)
  void aChangedAssertionIsAnsweredAndOpensASessionOnlyIfAccepted(
      @ForAll("mutations") Mutation mutation) {
    Scene scene = new Scene();
    accepted(scene.register(scene.key::create));

    long admitted =
        Stream.of(
                scene.signIn(options -> mutation.ofText(scene.key.get(options))),
                scene.signIn(options -> scene.key.get(options, mutation.ofMember("signature"))),
                scene.signIn(options -> scene.key.get(options, mutation.ofMember("userHandle"))))
            .filter(outcome -> outcome.ifAccepted().isPresent())
            .count();

    assertThat(scene.world.stores.sessions().of(scene.owner.account().id()))
        .hasSize(1 + (int) admitted);
  }

  @Property(seed = "3", tries = 200)
  void aChangedRegistrationIsAnsweredAndStoredOnlyIfAccepted(
      @ForAll("mutations") Mutation mutation) {
    Scene scene = new Scene();

    long stored =
        Stream.of(
                scene.register(
                    options -> scene.key.create(options, mutation.ofMember("attestationObject"))),
                scene.register(
                    options -> scene.key.create(options, mutation.ofMember("clientDataJSON"))),
                scene.register(options -> mutation.ofText(scene.key.create(options))))
            .filter(outcome -> outcome.ifAccepted().isPresent())
            .count();

    assertThat(scene.world.stores.passkeys().ownedBy(scene.owner.account().id()))
        .hasSize((int) stored);
  }

  private static final class Scene {
    final World world = new World();
    final Person owner = world.person("owner@example.org");
    final SoftwareAuthenticator key =
        new SoftwareAuthenticator("https://example.org", Bytes.utf8("a credential's id"));

    Scene() {
      world.provide(VERIFIER);
    }

    Outcome<Passkey> register(UnaryOperator<String> authenticator) {
      AddPasskey add = world.use(AddPasskey.class);
      Challenge challenge =
          accepted(add.start(owner.user(), AddPasskey.Way.PROMPTED, owner.browser)).challenge();
      return add.finish(
          owner.user(),
          AddPasskey.Way.PROMPTED,
          authenticator.apply(options(challenge)),
          owner.browser);
    }

    Outcome<Admission> signIn(UnaryOperator<String> authenticator) {
      PasskeySignIn signIn = world.use(PasskeySignIn.class);
      String posted = authenticator.apply(options(signIn.start(owner.browser).challenge()));
      return signIn.finish(posted, Stay.THIS_VISIT, owner.browser);
    }

    private String options(Challenge challenge) {
      return "{\"challenge\":\"%s\",\"user\":{\"id\":\"%s\"}}"
          .formatted(
              challenge.bytes().toBase64Url(), owner.account().handle().bytes().toBase64Url());
    }
  }
}
