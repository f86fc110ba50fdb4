package dev.keyward.domain.admin;

import dev.keyward.domain.common.Reason;

/** Why an operator's request was refused. */
public enum AdminRefusal implements Reason {
  NO_SUCH_USER,
  NO_SUCH_KEY,
  NOT_ACTIVE,
  EMAIL_HAS_ACCOUNT,
  ADDRESS_UNPROVEN,
  ADDRESS_AMBIGUOUS,
  DATE_INVALID,
  DATES_REVERSED;

  @Override
  public String feature() {
    return "admin";
  }
}
