package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer;
import dev.keyward.adapter.verifier.KeyKind;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** What someone learns from the credential ids that an address is offered. */
class StrangerIT {
  private static final Server SERVER = Server.shared();
  private static final String NOBODY = "nobody-at-all@example.org";

  private final Member owner = Member.signedIn(SERVER);

  @ParameterizedTest
  @EnumSource(names = {"ES256", "RS256"})
  void aForgedAssertionIsAnsweredAlikeForARealIdAndADecoy(KeyKind realKind) {
    owner.postNewPasskey(
        new SoftwareAuthenticator(SERVER.origin(), realKind).create(owner.creationOptions()));
    List<Consumer<Answer>> forgeries =
        List.of(
            answer -> {},
            Answer::noUserHandle,
            answer -> answer.origin("https://example.net"),
            answer -> answer.without(Answer.Flag.UV),
            answer -> answer.without(Answer.Flag.BE),
            answer -> answer.response(response -> response.put("signature", "AA")),
            answer -> answer.response(response -> response.put("signature", "A".repeat(342))));
    Visitor stranger = new Visitor(SERVER);

    for (Consumer<Answer> forgery : forgeries) {
      Reply real = forge(stranger, owner.email, forgery);
      assertThat(real.status()).isEqualTo(400);
      assertThat(real.body()).isEqualTo(forge(stranger, NOBODY, forgery).body());
    }
    assertThat(SERVER.log()).contains("passkey.wrong-signature", "passkey.unknown");
  }

  @Test
  void soIsRegisteringOne() {
    owner.addPasskey();
    Member stranger = Member.signedIn(SERVER);

    assertThat(List.of(owner.email, NOBODY))
        .map(
            email ->
                stranger
                    .postNewPasskey(
                        withOfferedId(options(stranger.browser, email))
                            .create(stranger.creationOptions()))
                    .error())
        .allSatisfy(error -> assertThat(error).contains("already registered"));
  }

  private static Reply forge(Visitor stranger, String email, Consumer<Answer> forgery) {
    String options = options(stranger, email);
    return Member.postAssertion(stranger, withOfferedId(options).get(options, forgery));
  }

  private static String options(Visitor stranger, String email) {
    return stranger.fetch("/Account/PasskeyRequestOptions?username=" + email).body();
  }

  private static SoftwareAuthenticator withOfferedId(String options) {
    String id = JsonMapper.shared().readTree(options).at("/allowCredentials/0/id").asString();
    return new SoftwareAuthenticator(SERVER.origin(), Bytes.fromBase64Url(id).orElseThrow());
  }
}
