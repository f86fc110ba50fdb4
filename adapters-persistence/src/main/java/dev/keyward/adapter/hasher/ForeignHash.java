package dev.keyward.adapter.hasher;

import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.Optional;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;

/** Another system's password hash. It is only ever checked, never made. */
sealed interface ForeignHash permits Pbkdf2Hash, ForeignArgon2 {
  /** Of a stored PHC string. Our own have none. */
  String PHC_PREFIX = "imported:";

  /** Empty when it is of an unknown format, cut off or too costly. */
  static Optional<PasswordHash> adopt(String foreign) {
    String prefix = foreign.startsWith("$") ? PHC_PREFIX : AspNetHash.PREFIX;
    return Optional.of(new PasswordHash(prefix + foreign)).filter(hash -> of(hash).isPresent());
  }

  /** Empty unless an import stored it. */
  static Optional<ForeignHash> of(PasswordHash stored) {
    String text = stored.encoded();
    if (text.startsWith(AspNetHash.PREFIX)) {
      return AspNetHash.parse(text.substring(AspNetHash.PREFIX.length()));
    }
    if (text.startsWith(PHC_PREFIX)) {
      String phc = text.substring(PHC_PREFIX.length());
      return Pbkdf2Hash.parse(phc).or(() -> ForeignArgon2.parse(phc));
    }
    return Optional.empty();
  }

  /** Neither .NET nor Keycloak normalises a password, so it is hashed as it was typed. */
  boolean matches(Password password, BlockPool memory);

  /** A wrong password takes time in proportion to this, among hashes with one probe. */
  long work();

  int memoryKib();

  /** A cheap hash of the same kind, which opens to no password. */
  ForeignHash probe();
}
