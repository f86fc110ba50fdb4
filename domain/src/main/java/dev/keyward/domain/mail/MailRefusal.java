package dev.keyward.domain.mail;

import dev.keyward.domain.common.Reason;

/** Why a test mail did not go out. */
public enum MailRefusal implements Reason {
  NOT_SET_UP,
  NOT_ACCEPTED;

  @Override
  public String feature() {
    return "mail";
  }
}
