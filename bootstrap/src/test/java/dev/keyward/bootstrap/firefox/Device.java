package dev.keyward.bootstrap.firefox;

import java.util.Map;

/** Firefox's virtual authenticator, as a built-in one whose owner always unlocks it. */
final class Device {
  private final Marionette firefox;
  private Map<String, Object> id;

  Device(Marionette firefox) {
    this.firefox = firefox;
    id = add();
  }

  /** Puts an empty device in this one's place. */
  void replace() {
    firefox.send("WebAuthn:RemoveVirtualAuthenticator", id);
    id = add();
  }

  int passkeyCount() {
    return firefox.send("WebAuthn:GetCredentials", id).size();
  }

  private Map<String, Object> add() {
    return Map.of(
        "authenticatorId",
        firefox.send(
            "WebAuthn:AddVirtualAuthenticator",
            Map.of(
                "protocol", "ctap2_1",
                "transport", "internal",
                "hasResidentKey", true,
                "hasUserVerification", true,
                "isUserConsenting", true,
                "isUserVerified", true)));
  }
}
