package dev.keyward.domain.passkey;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.ServerSecret;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up passkeys for an address that has none: the same on every call and on every node. */
public final class Decoys {
  /**
   * A COSE key for ES256 whose private half nobody has. Checking against it takes the usual time.
   */
  public static final Bytes PUBLIC_KEY =
      Bytes.fromBase64Url(
              "pQECAyYgASFYID9nkj98772HXLTxnp2CzVms__UdZdQnC3FxU11_FYDSIlggPvsJh9AfxFExxyRb01OQ4JHG-AZBclaMDnrWnuYL6Sc")
          .orElseThrow();

  private static final Transports PHONE = new Transports(List.of("hybrid", "internal"));

  /** The shapes that common providers give their credentials. */
  private static final List<Shape> SHAPES =
      List.of(
          new Shape(16, PHONE),
          new Shape(20, PHONE),
          new Shape(32, PHONE),
          new Shape(32, new Transports(List.of("internal"))),
          new Shape(48, new Transports(List.of("nfc", "usb"))),
          new Shape(64, new Transports(List.of("usb"))));

  private static final List<Integer> COUNTS = List.of(1, 1, 1, 1, 1, 2, 2, 3);

  /** Each id ends in a tag of the rest, by which it is known again. */
  private static final int TAG = 8;

  private record Shape(int idLength, Transports transports) {}

  private final MacKey key;

  public Decoys(ServerSecret secret) {
    this.key = secret.macKey("decoy credentials");
  }

  public List<CredentialHint> of(EmailAddress email) {
    return IntStream.range(0, pick(COUNTS, draw(email, "count")))
        .mapToObj(n -> decoy(email, n))
        .toList();
  }

  public boolean include(CredentialId id) {
    int body = id.bytes().length() - TAG;
    return body > 0 && id.bytes().slice(body, TAG).equals(tag(id.bytes().slice(0, body)));
  }

  private CredentialHint decoy(EmailAddress email, int n) {
    Shape shape = pick(SHAPES, draw(email, "shape " + n));
    Bytes body =
        draw(email, "head " + n).append(draw(email, "tail " + n)).slice(0, shape.idLength() - TAG);
    return new CredentialHint(new CredentialId(body.append(tag(body))), shape.transports());
  }

  private Bytes tag(Bytes body) {
    return key.tag(body).slice(0, TAG);
  }

  private Bytes draw(EmailAddress email, String what) {
    return key.tag(email.key(), Bytes.utf8(what));
  }

  private static <T> T pick(List<T> choices, Bytes by) {
    return choices.get(Byte.toUnsignedInt(by.toArray()[0]) % choices.size());
  }
}
