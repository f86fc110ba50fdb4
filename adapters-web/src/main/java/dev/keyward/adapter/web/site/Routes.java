package dev.keyward.adapter.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The paths that more than one feature links to. */
public final class Routes {
  public static final String LOGIN = "/Account/Login";
  public static final String SECOND_STEP = "/Account/LoginWith2fa";
  public static final String REGISTER = "/Account/Register";
  public static final String CONFIRM_EMAIL = "/Account/ConfirmEmail";
  public static final String CONFIRM_NEW_EMAIL = "/Account/ConfirmEmailChange";
  public static final String FINISH_RECOVERY = "/Account/Recover/Finish";
  public static final String CONFIRM_IDENTITY = "/Account/Manage/ConfirmIdentity";
  public static final String RECOVERY_CODES = "/Account/Manage/RecoveryCodes";
  public static final String PASSKEY_OFFER = "/Account/PasskeyOffer";
  public static final String PASSKEY_NEEDED = "/Account/PasskeyNeeded";
  public static final String ENROL = "/Account/SetUpSecondFactor";

  /** The parameter that fills the login page's email box. */
  public static final String LOGIN_HINT = "LoginHint";

  /**
   * The parameter that has the login page pass over a session from before this time, in
   * milliseconds.
   */
  public static final String LOGIN_SINCE = "LoginSince";

  /** The parameter by which a return URL says that an app needs a login from after this time. */
  public static final String SIGNED_IN_SINCE = "signed_in_since";

  public static final String ADMIN = "/Admin";
  public static final String SETUP = "/Setup";
  public static final String PASSKEYS = "/Account/Manage/Passkeys";

  public static final String OUTSIDE_LOGINS = "/Account/Manage/ExternalLogins";

  /** Followed by a provider's id: where it sends browsers back to. */
  public static final String OUTSIDE_CALLBACK = "/Account/ExternalLogin/";

  /** Where a signed-in user goes when nothing else was asked for. */
  public static final String HOME = "/";

  private Routes() {}

  public static String withQuery(String path, String name, String value) {
    return path + (path.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value, UTF_8);
  }

  /** The address of a page that takes the token of a single-use link. */
  public static String withCode(String path, String code) {
    return withQuery(path, "code", code);
  }
}
