package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.domain.common.Reason;
import java.util.Map;

/** Says which form field a refusal is about. */
final class Fields {
  private static final Map<String, String> BY_CODE_PREFIX =
      Map.of(
          "email-",
          "Input.Email",
          "password-",
          Inputs.PASSWORD,
          "passwords-differ",
          "Input.ConfirmPassword",
          "wrong-password",
          Inputs.CURRENT_PASSWORD,
          "code-",
          Inputs.CODE,
          "group-",
          "Input.Groups",
          "too-many-groups",
          "Input.Groups",
          "host-i",
          "Input.Host",
          "redirect-uri-invalid",
          "Input.RedirectUris",
          "name-",
          "Input.Name");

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
