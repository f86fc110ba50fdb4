package dev.keyward.adapter.verifier;

/** The algorithms that a {@link SoftwareAuthenticator} can sign with. */
public enum KeyKind {
  ES256(Algorithm.ES256),
  EDDSA(Algorithm.EDDSA),
  RS256(Algorithm.RS256);

  final Algorithm algorithm;

  KeyKind(Algorithm algorithm) {
    this.algorithm = algorithm;
  }
}
