package dev.keyward.domain.outside;

import dev.keyward.domain.common.Bytes;

/**
 * An OpenID Connect provider that an operator has added. No two share an issuer.
 *
 * @param id its name in addresses and commands
 * @param label its name on buttons
 * @param sealedSecret empty for a public client
 * @param closing whether its removal has begun, after which it opens nothing
 */
public record Provider(
    String id, String label, String issuer, String clientId, Bytes sealedSecret, boolean closing) {
  public boolean isPublic() {
    return sealedSecret.length() == 0;
  }

  public Provider withSecret(Bytes sealed) {
    return new Provider(id, label, issuer, clientId, sealed, closing);
  }

  public Provider close() {
    return new Provider(id, label, issuer, clientId, sealedSecret, /* closing= */ true);
  }
}
