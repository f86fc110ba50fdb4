package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationGrantError;
import com.nimbusds.oauth2.sdk.token.BearerTokenError;
import com.nimbusds.openid.connect.sdk.OIDCError;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.oidc.OidcRefusal;
import jakarta.inject.Singleton;

/** Puts refusals into OAuth's error codes, and logs them. */
@Singleton
final class OAuthErrors {
  private final Texts messages;

  /** A description is for the app's developer, and may hold only ASCII. */
  OAuthErrors(Languages languages) {
    this.messages = languages.forOperators();
  }

  ErrorObject of(Visit visit, Refusal refusal) {
    // A device that waits asks every few seconds, and nothing is wrong.
    if (refusal.reason() != OidcRefusal.AUTHORIZATION_PENDING) {
      RefusalLog.write(visit, refusal);
    }
    ErrorObject error =
        refusal.reason() instanceof OidcRefusal reason ? code(reason) : OAuth2Error.INVALID_CLIENT;
    return error.setDescription(ErrorObject.removeIllegalChars(messages.text(refusal.reason())));
  }

  /** Logs the code alone, since a parser's message may quote a secret. */
  ErrorObject of(Visit visit, ParseException malformed) {
    ErrorObject error =
        malformed.getErrorObject() == null
            ? OAuth2Error.INVALID_REQUEST.appendDescription(
                ": " + ErrorObject.removeIllegalChars(malformed.getMessage()))
            : malformed.getErrorObject();
    RefusalLog.write(visit, new Refusal(OidcRefusal.REQUEST_MALFORMED, error.getCode()));
    return error;
  }

  static ParseException malformed(ErrorObject error, String cause) {
    return new ParseException(cause, error.appendDescription(": " + cause));
  }

  private static ErrorObject code(OidcRefusal reason) {
    return switch (reason) {
      case LOGIN_NEEDED, PASSKEY_NEEDED -> OIDCError.LOGIN_REQUIRED;
      case ID_TOKEN_NOT_ALLOWED, GRANT_TYPE_NOT_ALLOWED, SIGNER_CANNOT ->
          OAuth2Error.UNAUTHORIZED_CLIENT.setHTTPStatusCode(400);
      case SECRET_NEEDED -> OAuth2Error.INVALID_CLIENT;
      case AUTHORIZATION_PENDING -> DeviceAuthorizationGrantError.AUTHORIZATION_PENDING;
      case SLOW_DOWN -> DeviceAuthorizationGrantError.SLOW_DOWN;
      case DEVICE_CODE_EXPIRED -> DeviceAuthorizationGrantError.EXPIRED_TOKEN;
      case DEVICE_DENIED -> OAuth2Error.ACCESS_DENIED.setHTTPStatusCode(400);
      case NOT_IN_GROUP -> OAuth2Error.ACCESS_DENIED;
      case GRANT_INVALID, GRANT_REUSED, REDIRECT_URI_DIFFERS, PKCE_MISMATCH ->
          OAuth2Error.INVALID_GRANT;
      case SCOPE_NOT_GRANTED, SCOPE_NOT_ALLOWED -> OAuth2Error.INVALID_SCOPE;
      case TOKEN_INVALID -> BearerTokenError.INVALID_TOKEN;
      case REDIRECT_URI_NOT_REGISTERED,
          REQUEST_MALFORMED,
          REQUEST_TOO_LONG,
          PKCE_REQUIRED,
          PKCE_MALFORMED,
          NONCE_MALFORMED,
          NONCE_REQUIRED,
          CODE_UNKNOWN,
          HINT_INVALID,
          LOGOUT_APP_NOT_NAMED,
          LOGOUT_URI_NOT_REGISTERED ->
          OAuth2Error.INVALID_REQUEST;
    };
  }
}
