package dev.keyward.application.model;

import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.Totp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/** A way in. Unlike what is {@link Derived}, it does not end with its source. */
final class HeldCredential extends Held {
  enum Kind {
    PASSWORD,
    PASSKEY,
    SECURITY_KEY,
    APP,
    CODES,
    OUTSIDE_LOGIN;

    boolean isFirstFactor() {
      return this == PASSWORD || this == OUTSIDE_LOGIN;
    }

    boolean comesAlone() {
      return !isKey() && this != OUTSIDE_LOGIN;
    }

    boolean isKey() {
      return this == PASSKEY || this == SECURITY_KEY;
    }
  }

  final Kind kind;
  boolean trusted;
  Optional<HeldSession> addedBy = Optional.empty();
  Set<HeldCredential> addedWith = Set.of();

  // What its holder presents. Each kind has one of these.
  String password;
  CredentialId keyId;
  Totp app;
  Testimony outside;
  final Deque<String> codes = new ArrayDeque<>();

  HeldCredential(Kind kind, User user, Player holder) {
    super(kind.name(), user, holder);
    this.kind = kind;
  }

  /** Recovery codes answer a second step, but run out. */
  boolean isSecondFactor() {
    return kind.isKey() || kind == Kind.APP;
  }

  boolean signsIn() {
    return kind.isFirstFactor() || kind == Kind.PASSKEY;
  }

  boolean isTrustedPasskey() {
    return kind == Kind.PASSKEY && trusted;
  }

  boolean isPhishable() {
    return kind.isFirstFactor() || kind == Kind.APP;
  }

  boolean isUsedUp() {
    return kind == Kind.CODES && codes.isEmpty();
  }

  /** An account has one password, one app and one set of codes, whose secret may be replaced. */
  boolean sharesPlaceWith(HeldCredential other) {
    return equals(other) || (kind.comesAlone() && kind == other.kind && user.equals(other.user));
  }
}
