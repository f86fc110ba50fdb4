package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.keyward.adapter.verifier.Answer;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CeremonyRefusalsIT {
  private static final Server SERVER = Server.shared();
  private static final Member OWNER = Member.signedIn(SERVER);

  private final SoftwareAuthenticator key = OWNER.addPasskey();
  private final Visitor visitor = new Visitor(SERVER);

  static Stream<Arguments> faultsOfBothCeremonies() {
    return Stream.of(
        fault(
            "an address that is not this site's", answer -> answer.origin("https://other.example")),
        fault("made for another site", answer -> answer.rpId("other.example")),
        fault("different kind of passkey request", answer -> answer.type("payment.get")),
        fault("inside another one", Answer::crossOrigin),
        fault("did not check your PIN", answer -> answer.without(Answer.Flag.UV)),
        fault("without your touch", answer -> answer.without(Answer.Flag.UP)),
        fault(
            "did not come from this site",
            answer -> answer.challenge(Bytes.utf8("a challenge that was made up here"))),
        fault(
            "could not be read",
            answer -> answer.response(json -> json.put("clientDataJSON", "not base64!"))),
        fault(
            "could not be read",
            answer ->
                answer.response(
                    json ->
                        json.put("attestationObject", "v_8B").put("authenticatorData", "AAAA"))));
  }

  static Stream<Arguments> faultsOfAnAssertion() {
    return Stream.concat(
        faultsOfBothCeremonies(),
        Stream.of(
            fault("could not verify it", Answer::brokenSignature),
            fault(
                "does not match its account",
                answer -> answer.userHandle(Bytes.utf8("someone else")))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultsOfAnAssertion")
  void aFaultyAssertionIsExplained(String words, Consumer<Answer> fault) {
    assertRefused(
        Member.postAssertion(visitor, key.get(Member.requestOptions(visitor), fault)), words);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultsOfBothCeremonies")
  void aFaultyRegistrationIsExplained(String words, Consumer<Answer> fault) {
    SoftwareAuthenticator another = new SoftwareAuthenticator(SERVER.origin());

    Reply reply = OWNER.postNewPasskey(another.create(OWNER.creationOptions(), fault));

    assertRefused(reply, words);
    assertThat(reply.body()).doesNotContain(another.id().toBase64Url());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "null", "[]", "{\"response\":7}", "\"text\""})
  void malformedJsonIsExplained(String json) {
    assertRefused(Member.postAssertion(visitor, json), "could not be read");
    assertRefused(OWNER.postNewPasskey(json), "could not be read");
  }

  @Test
  void challengesAreBoundAndSingleUse() {
    String options = Member.requestOptions(visitor);
    assertRefused(Member.postAssertion(new Visitor(SERVER), key.get(options)), "another browser");
    assertRefused(
        OWNER.postNewPasskey(
            new SoftwareAuthenticator(SERVER.origin())
                .create(
                    OWNER.creationOptions(),
                    answer ->
                        answer.challenge(
                            challengeOf(OWNER.browser.fetch("/Account/PasskeyRequestOptions"))))),
        "made for something else");

    Member.postAssertion(visitor, key.get(options));
    visitor.post("/Account/Logout");
    assertRefused(Member.postAssertion(visitor, key.get(options)), "already been used");
  }

  @Test
  void aDeviceBoundCounterThatWentBackIsRefusedAndLogged() {
    SoftwareAuthenticator bound = new SoftwareAuthenticator(SERVER.origin());
    Member holder = Member.signedIn(SERVER);
    holder.postNewPasskey(
        bound.create(
            holder.creationOptions(),
            answer -> answer.without(Answer.Flag.BE, Answer.Flag.BS).counter(41)));

    assertRefused(
        Member.postAssertion(
            visitor,
            bound.get(
                Member.requestOptions(visitor),
                answer -> answer.without(Answer.Flag.BE, Answer.Flag.BS).counter(40))),
        "looks like a copy");
    assertThat(SERVER.log()).contains("stored counter 41, received 40");
  }

  @Test
  void theLogNamesBothOriginsOnOneLine() {
    Member.postAssertion(
        visitor,
        key.get(Member.requestOptions(visitor), answer -> answer.origin("https://logged.example")));
    visitor.post("/Account/Login", "Input.Error", "Error\nforged line");

    assertThat(SERVER.log().lines())
        .anyMatch(
            line ->
                line.contains("wrong-origin")
                    && line.contains(SERVER.origin())
                    && line.contains("https://logged.example"))
        .noneMatch(line -> line.startsWith("forged line"));
  }

  @Test
  void someoneElsesPasskeyCannotBeTakenRenamedOrDeleted() {
    Member stranger = Member.signedIn(SERVER);
    String id = key.id().toBase64Url();

    assertRefused(
        stranger.postNewPasskey(
            new SoftwareAuthenticator(SERVER.origin(), key.id())
                .create(stranger.creationOptions())),
        "already registered");
    for (String route :
        List.of("RenamePasskey/" + id, "DeletePasskey/" + id, "DeletePasskey/not*an*id")) {
      Reply reply = stranger.browser.post("/Account/Manage/" + route, "Input.Name", "Taken");
      assertThat(reply.status()).isEqualTo(404);
      assertThat(reply.page().text()).contains("no such passkey");
    }
    assertThat(OWNER.browser.get(Member.PASSKEYS).body()).contains(id).doesNotContain("Taken");
  }

  private static Bytes challengeOf(Reply options) {
    return Bytes.fromBase64Url(options.json().get("challenge").asString()).orElseThrow();
  }

  private static Arguments fault(String words, Consumer<Answer> fault) {
    return arguments(words, fault);
  }

  private void assertRefused(Reply reply, String words) {
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(words);
    assertThat(visitor.isSignedIn()).isFalse();
  }
}
