package dev.keyward.domain.common;

import java.util.Locale;

/** Why a request was refused. Each feature lists its reasons in an enum. */
public interface Reason {
  /** The feature that refuses, such as {@code passkey}. */
  String feature();

  /** The enum constant's name. */
  String name();

  /** A stable name for logs and message bundles, such as {@code wrong-origin}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the visitor is told, where this reason is for the log alone. */
  default Reason shownAs() {
    return this;
  }
}
