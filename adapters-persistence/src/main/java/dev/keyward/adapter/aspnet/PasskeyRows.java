package dev.keyward.adapter.aspnet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.Transports;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a row of AspNetUserPasskeys. */
final class PasskeyRows {

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private PasskeyRows() {}

  static ForeignPasskey parse(Cells row) {
    Bytes id = row.bytes("CredentialId");
    if (!CredentialId.fits(id)) {
      throw row.bad(MoveInRefusal.ID_TOO_LONG, "CredentialId");
    }
    Map<String, JsonNode> members = members(row.text("Data"));
    Cells data =
        new Cells(
            List.copyOf(members.keySet()),
            members.values().stream().map(member -> member.asText("")).toList());
    List<String> transports =
        Optional.ofNullable(members.get("transports")).stream()
            .flatMap(JsonNode::valueStream)
            .map(JsonNode::asText)
            .toList();
    // Names were not limited there, and none is worth refusing a passkey over.
    Optional<PasskeyName> name =
        Optional.ofNullable(members.get("name"))
            .filter(JsonNode::isTextual)
            .flatMap(
                text ->
                    PasskeyName.parse(PlainText.clip(text.asText().strip(), PasskeyName.MAX_LENGTH))
                        .ifAccepted());
    return new ForeignPasskey(
        new CredentialId(id),
        row.handle("UserId"),
        data.bytes("PublicKey"),
        data.optional("AttestationObject").isPresent()
            ? data.bytes("AttestationObject")
            : Bytes.EMPTY,
        new Transports(transports),
        new AuthenticatorState(counter(data), backup(data)),
        name,
        createdAt(data),
        data.optional("IsUserVerified").isEmpty() || data.flag("IsUserVerified"));
  }

  private static Map<String, JsonNode> members(String text) {
    try {
      JsonNode json = JSON.readTree(text);
      if (json.isObject()) {
        Map<String, JsonNode> members = new HashMap<>();
        json.properties()
            .forEach(member -> members.put(Cells.canonical(member.getKey()), member.getValue()));
        return members;
      }
    } catch (JsonProcessingException e) {
      throw new BadInput(MoveInRefusal.NOT_JSON, "Data has " + text.length() + " characters");
    }
    throw new BadInput(MoveInRefusal.NOT_JSON, "Data is no object");
  }

  private static long counter(Cells data) {
    String text = data.text("SignCount");
    if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > 0xFFFF_FFFFL) {
      throw data.bad(MoveInRefusal.NOT_COUNTER, "SignCount");
    }
    return Long.parseLong(text);
  }

  private static AuthenticatorState.Backup backup(Cells data) {
    if (data.flag("IsBackedUp")) {
      return AuthenticatorState.Backup.BACKED_UP;
    }
    return data.flag("IsBackupEligible")
        ? AuthenticatorState.Backup.ELIGIBLE
        : AuthenticatorState.Backup.DEVICE_BOUND;
  }

  private static Instant createdAt(Cells data) {
    List<Instant> readings = data.moments("CreatedAt");
    if (readings.size() > 1) {
      throw data.bad(MoveInRefusal.DATE_AMBIGUOUS, "CreatedAt");
    }
    return readings.get(0);
  }
}
