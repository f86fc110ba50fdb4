package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.UNSUPPORTED_ALGORITHM;

import com.upokecenter.cbor.CBORObject;
import com.yubico.webauthn.data.COSEAlgorithmIdentifier;
import com.yubico.webauthn.data.PublicKeyCredentialParameters;
import dev.keyward.domain.common.Bytes;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.EllipticCurve;
import java.util.List;

/** The algorithms on offer, and the checks of a new key that the library leaves out. */
final class Keys {
  static final List<PublicKeyCredentialParameters> OFFERED =
      List.of(
          PublicKeyCredentialParameters.ES256,
          PublicKeyCredentialParameters.EdDSA,
          PublicKeyCredentialParameters.RS256,
          PublicKeyCredentialParameters.ES384,
          PublicKeyCredentialParameters.ES512,
          PublicKeyCredentialParameters.Ed448);

  // The bounds of Keyward's own verifier, so that a site can go back to it.
  private static final int MAX_LENGTH = 4096;
  private static final int MIN_RSA_BITS = 2047;

  /** Private in every key type: d of a curve key, p of an RSA key. */
  private static final CBORObject PRIVATE_LABEL = CBORObject.FromObject(-4);

  private Keys() {}

  static COSEAlgorithmIdentifier requireOffered(Bytes cose) {
    return COSEAlgorithmIdentifier.fromPublicKey(Terms.theirs(cose))
        .filter(named -> OFFERED.stream().anyMatch(offer -> offer.getAlg() == named))
        .orElseThrow(
            () -> new Objection(UNSUPPORTED_ALGORITHM, "the key's algorithm is not offered"));
  }

  static void requireUsable(Bytes cose) throws IOException, GeneralSecurityException {
    Objection.unless(cose.length() <= MAX_LENGTH, MALFORMED, "the key is too long");
    COSEAlgorithmIdentifier algorithm = requireOffered(cose);
    Objection.unless(
        !CBORObject.DecodeFromBytes(cose.toArray()).ContainsKey(PRIVATE_LABEL),
        MALFORMED,
        "the key is private");
    PublicKey key = KnownKeys.owned(KnownKeys.USER.getId(), cose).getParsedPublicKey();
    boolean usable =
        switch (algorithm) {
          case ES256 -> liesOnCurve(key, 256);
          case ES384 -> liesOnCurve(key, 384);
          case ES512 -> liesOnCurve(key, 521);
          case EdDSA -> canVerify(key, "Ed25519");
          case Ed448 -> canVerify(key, "Ed448");
          case RS256 -> isSoundRsa(key);
          default -> false;
        };
    Objection.unless(usable, MALFORMED, "the key cannot be used with " + algorithm);
  }

  private static boolean liesOnCurve(PublicKey key, int bits) {
    if (!(key instanceof ECPublicKey ec)) {
      return false;
    }
    EllipticCurve curve = ec.getParams().getCurve();
    BigInteger prime = ((ECFieldFp) curve.getField()).getP();
    BigInteger x = ec.getW().getAffineX();
    BigInteger y = ec.getW().getAffineY();
    BigInteger gap =
        x.multiply(x).add(curve.getA()).multiply(x).add(curve.getB()).subtract(y.multiply(y));
    return prime.bitLength() == bits
        && x.max(y).compareTo(prime) < 0
        && gap.mod(prime).signum() == 0;
  }

  /** The JDK decodes an Edwards point only here. */
  private static boolean canVerify(PublicKey key, String algorithm)
      throws NoSuchAlgorithmException {
    try {
      Signature.getInstance(algorithm).initVerify(key);
      return true;
    } catch (InvalidKeyException unusable) {
      return false;
    }
  }

  private static boolean isSoundRsa(PublicKey key) {
    return key instanceof RSAPublicKey rsa
        && rsa.getModulus().bitLength() >= MIN_RSA_BITS
        && rsa.getModulus().testBit(0)
        && rsa.getPublicExponent().testBit(0);
  }
}
