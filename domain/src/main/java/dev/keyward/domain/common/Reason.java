package dev.keyward.domain.common;

/** Why a request was refused. Each feature lists its reasons in an enum. */
public interface Reason {
  /** The feature that refuses, such as {@code passkey}. */
  String feature();

  /** The enum constant's name. */
  String name();

  /** A stable name for logs and message bundles, such as {@code wrong-origin}. */
  default String code() {
    return KebabCase.of(name());
  }

  /** What the visitor is told, where this reason is for the log alone. */
  default Reason shownAs() {
    return this;
  }
}
