package dev.keyward.domain.secondfactor;

import dev.keyward.domain.session.SignInMethod;

/** Whether the site leaves the second factor to each user. */
public enum SecondFactorPolicy {
  OPTIONAL,
  REQUIRED;

  public boolean isMetBy(SignInMethod method) {
    return this == OPTIONAL || !method.isSingleFactor();
  }
}
