package dev.keyward.adapter.web.request;

import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.Password;
import java.util.Set;

/** Reads the fields that several forms share. */
public final class Inputs {
  public static final String CREDENTIAL = "Input.CredentialJson";
  public static final String CEREMONY_ERROR = "Input.Error";

  public static final String PASSWORD = "Input.Password";
  public static final String CURRENT_PASSWORD = "Input.CurrentPassword";
  public static final String CODE = "Input.Code";

  private Inputs() {}

  /**
   * A password manager may fill a form in that then goes out with a passkey. What it typed is
   * dropped, so that no route checks it and no limit counts it.
   */
  public static Form withOneProof(Form form) {
    return hasCeremony(form) ? form.without(Set.of(PASSWORD, CURRENT_PASSWORD, CODE)) : form;
  }

  public static String email(Form form) {
    return form.get("Input.Email");
  }

  public static NewPassword newPassword(Form form) {
    return new NewPassword(form.get(PASSWORD), form.get("Input.ConfirmPassword"));
  }

  public static Password currentPassword(Form form) {
    return new Password(form.get(CURRENT_PASSWORD));
  }

  public static String code(Form form) {
    return form.get(CODE);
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
