package dev.keyward.domain.language;

import dev.keyward.domain.common.Reason;

/** Why a language cannot be chosen. */
public enum LanguageRefusal implements Reason {
  LANGUAGE_NOT_OFFERED;

  @Override
  public String feature() {
    return "page";
  }
}
