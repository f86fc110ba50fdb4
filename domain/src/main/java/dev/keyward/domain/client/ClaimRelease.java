package dev.keyward.domain.client;

/** What an app is told about a person. The names are stored. */
public enum ClaimRelease {
  /** The address and the groups, whatever the scope: all that the first release knew. */
  BASIC,
  /** Every claim, whatever the scope. */
  ALL,
  /** Only the claims of the scopes that the app asks for. */
  BY_SCOPE
}
