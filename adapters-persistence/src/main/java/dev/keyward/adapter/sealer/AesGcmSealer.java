package dev.keyward.adapter.sealer;

import dev.keyward.application.common.Sealer;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-256-GCM under a key derived from the server's secret. The tag also covers the version and the
 * context.
 *
 * <pre>version (1) | random nonce (12) | ciphertext | tag (16)</pre>
 */
public final class AesGcmSealer implements Sealer {
  private static final Bytes VERSION = Bytes.of(new byte[] {1});
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;
  private static final int BODY_AT = VERSION.length() + NONCE_BYTES;

  private final SecureRandom random = new SecureRandom();
  private final ServerSecret serverSecret;

  public AesGcmSealer(ServerSecret secret) {
    this.serverSecret = secret;
  }

  @Override
  public Bytes seal(Bytes secret, String context) {
    byte[] nonce = new byte[NONCE_BYTES];
    random.nextBytes(nonce);
    try {
      byte[] body = cipher(Cipher.ENCRYPT_MODE, nonce, context).doFinal(secret.toArray());
      return VERSION.append(Bytes.of(nonce)).append(Bytes.of(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has AES-GCM", e);
    }
  }

  @Override
  public Optional<Bytes> open(Bytes sealed, String context) {
    if (sealed.length() < BODY_AT + TAG_BYTES
        || !sealed.slice(0, VERSION.length()).equals(VERSION)) {
      return Optional.empty();
    }
    byte[] nonce = sealed.slice(VERSION.length(), NONCE_BYTES).toArray();
    byte[] body = sealed.slice(BODY_AT, sealed.length() - BODY_AT).toArray();
    try {
      return Optional.of(Bytes.of(cipher(Cipher.DECRYPT_MODE, nonce, context).doFinal(body)));
    } catch (AEADBadTagException notGenuine) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has AES-GCM", e);
    }
  }

  private Cipher cipher(int mode, byte[] nonce, String context) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    SecretKeySpec key =
        new SecretKeySpec(serverSecret.derive(ServerSecret.SEALER).toArray(), "AES");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
    cipher.updateAAD(VERSION.append(Bytes.utf8(context)).toArray());
    return cipher;
  }
}
