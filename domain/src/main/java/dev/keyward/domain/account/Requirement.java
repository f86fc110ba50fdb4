package dev.keyward.domain.account;

/** What an app or a host asks of a sign-in, beyond its audience. The names are stored. */
public enum Requirement {
  NONE,
  /** A sign-in with a trusted passkey, to which nothing that can be phished leads. */
  PASSKEY
}
