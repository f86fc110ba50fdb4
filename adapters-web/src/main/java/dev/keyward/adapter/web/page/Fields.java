package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.domain.common.Reason;
import java.util.Map;

/** Says which form field a refusal is about. */
final class Fields {
  private static final Map<String, String> BY_CODE_PREFIX =
      Map.ofEntries(
          Map.entry("email-", "Input.Email"),
          Map.entry("password-", Inputs.PASSWORD),
          Map.entry("passwords-differ", "Input.ConfirmPassword"),
          Map.entry("wrong-password", Inputs.CURRENT_PASSWORD),
          Map.entry("code-", Inputs.CODE),
          Map.entry("group-", "Input.Groups"),
          Map.entry("too-many-groups", "Input.Groups"),
          Map.entry("host-i", "Input.Host"),
          Map.entry("redirect-uri-invalid", "Input.RedirectUris"),
          Map.entry("back-channel-uri-", "Input.BackChannelUri"),
          Map.entry("home-url-", "Input.HomeUrl"),
          Map.entry("audience-", "Input.Audience"),
          Map.entry("scope-invalid", "Input.Scopes"),
          Map.entry("issuer-", "Input.Issuer"),
          Map.entry("label-", "Input.Label"),
          Map.entry("client-id-", "Input.ClientId"),
          Map.entry("username-", "Input.UserName"),
          Map.entry("name-", "Input.Name"));

  private Fields() {}

  /** "" when it is about the form as a whole. */
  static String concernedBy(Reason reason) {
    return BY_CODE_PREFIX.entrySet().stream()
        .filter(entry -> reason.code().startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }
}
