package dev.keyward.adapter.web.request;

import dev.keyward.domain.common.Reason;

/** Why a request was refused before it reached a use case. */
public enum RequestRefusal implements Reason {
  CROSS_SITE,
  CSRF_TOKEN_WRONG,
  FORM_MALFORMED,
  OUTSIDE_RETURN_URL,
  SIGNED_OUT;

  @Override
  public String feature() {
    return "page";
  }
}
