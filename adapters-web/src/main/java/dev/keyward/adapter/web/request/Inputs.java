package dev.keyward.adapter.web.request;

import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.Password;

/** Reads the fields that several forms share. */
public final class Inputs {
  public static final String CREDENTIAL = "Input.CredentialJson";
  public static final String CEREMONY_ERROR = "Input.Error";

  private Inputs() {}

  public static String email(Form form) {
    return form.get("Input.Email");
  }

  public static NewPassword newPassword(Form form) {
    return new NewPassword(form.get("Input.Password"), form.get("Input.ConfirmPassword"));
  }

  public static Password currentPassword(Form form) {
    return new Password(form.get("Input.CurrentPassword"));
  }

  public static String code(Form form) {
    return form.get("Input.Code");
  }

  /** Whether the form went through {@code <passkey-submit>}, with or without success. */
  public static boolean hasCeremony(Form form) {
    return !form.get(CREDENTIAL).isEmpty() || !form.get(CEREMONY_ERROR).isEmpty();
  }

  /** The {@code page} of a long list; the first when it is not a number. */
  public static int page(Form query) {
    return query.get("page").matches("[0-9]{1,6}") ? Integer.parseInt(query.get("page")) : 1;
  }

  /** A space inside the address is a plus sign that was not encoded. */
  public static String username(Form query) {
    return query.get("username").strip().replace(' ', '+');
  }
}
