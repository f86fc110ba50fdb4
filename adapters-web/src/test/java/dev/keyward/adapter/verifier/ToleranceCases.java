package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Cases.all;
import static dev.keyward.adapter.verifier.Cases.each;
import static dev.keyward.adapter.verifier.Cases.one;
import static dev.keyward.adapter.verifier.Ceremonies.CHALLENGE;
import static dev.keyward.adapter.verifier.Ceremonies.OPTIONS;
import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import tools.jackson.databind.node.ObjectNode;

/** What browsers and extensions add or leave out, none of which is a reason to refuse. */
final class ToleranceCases {
  private static final List<String> OPTIONAL_MEMBERS =
      List.of(
          "id",
          "rawId",
          "type",
          "clientExtensionResults",
          "authenticatorAttachment",
          "transports",
          "crossOrigin",
          "topOrigin");
  private static final List<String> FORMATS =
      List.of("none", "packed", "tpm", "fido-u2f", "future", "");

  private final Ceremonies ceremonies;

  ToleranceCases(PasskeyVerifier verifier) {
    this.ceremonies = new Ceremonies(verifier);
  }

  Stream<DynamicTest> cases() {
    return all(
        each("a member left out, null or empty", OPTIONAL_MEMBERS, this::leftOutNullOrEmpty),
        one("no user handle", this::noUserHandle),
        one("unknown members and values", this::unknownMembersAndValues),
        one("extensions that nobody asked for", this::extensionsThatNobodyAskedFor),
        one("padded base64 in either alphabet", this::paddedBase64InEitherAlphabet),
        each("any attestation statement", FORMATS, this::anyAttestationStatement));
  }

  private void leftOutNullOrEmpty(String name) {
    List<Consumer<ObjectNode>> edits =
        List.of(json -> json.remove(name), json -> json.putNull(name), json -> json.put(name, ""));
    Consumer<ObjectNode> none = json -> {};
    for (Consumer<ObjectNode> edit : edits) {
      ceremonies.bothAccept(
          a -> a.credential(edit).response(edit).clientData(name.equals("type") ? none : edit));
    }
  }

  private void noUserHandle() {
    List<Consumer<Answer>> forms =
        List.of(Answer::noUserHandle, Answer::nullUserHandle, a -> a.userHandle(Bytes.EMPTY));
    for (Consumer<Answer> form : forms) {
      String posted = ceremonies.key.get(OPTIONS, form);
      assertThat(accepted(ceremonies.verifier.readAssertion(posted)).userHandle()).isEmpty();
      accepted(ceremonies.signIn(posted));
    }
  }

  private void unknownMembersAndValues() {
    Consumer<ObjectNode> extra = json -> json.putObject("future").putArray("list").add(1);
    ceremonies.bothAccept(a -> a.credential(extra).response(extra).clientData(extra));
    ceremonies.bothAccept(
        a -> a.credential(json -> json.put("authenticatorAttachment", "implant")));
    ceremonies.bothAccept(
        a -> a.clientData(json -> json.putObject("tokenBinding").put("status", "supported")));
    ceremonies.bothAccept(
        a -> a.response(json -> json.putArray("transports").addNull().add(1).add("")));
  }

  private void extensionsThatNobodyAskedFor() {
    ceremonies.bothAccept(
        a ->
            a.credential(
                json ->
                    json.putObject("clientExtensionResults").put("credProps", 1).putNull("prf")));
    ceremonies.bothAccept(
        a -> a.extensions(Cbor.encode(Cbor.map("credProtect", 99, "future", List.of(true)))));
  }

  private void paddedBase64InEitherAlphabet() {
    Ceremonies own = ceremonies.withId(hex("fbffbfff"));
    Consumer<Answer> padded =
        a ->
            a.credential(json -> json.put("id", "-_-__w==").put("rawId", "+/+//w=="))
                .clientData(json -> json.put("challenge", CHALLENGE.toBase64Url() + "="));
    assertThat(accepted(own.register(padded)).id().bytes()).isEqualTo(own.key.id());
    accepted(own.signIn(padded));
  }

  /** Where no attestation is wanted, nothing is concluded from one. */
  private void anyAttestationStatement(String format) {
    Object junk = Cbor.map("x5c", List.of(Bytes.utf8("junk")), "authData", Bytes.EMPTY);
    accepted(ceremonies.register(a -> a.statement(format, junk)));
    accepted(ceremonies.register(a -> a.statement(format, "not even a map")));
  }
}
