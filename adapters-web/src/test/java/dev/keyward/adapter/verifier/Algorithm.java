package dev.keyward.adapter.verifier;

import dev.keyward.domain.common.Bytes;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Security;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The signature algorithms of the test authenticator: those of {@link KeyKind}, and rarer ones. */
enum Algorithm {
  ES256(-7, "EC", "SHA256withECDSA"),
  ES384(-35, "EC", "SHA384withECDSA"),
  ES512(-36, "EC", "SHA512withECDSA"),
  EDDSA(-8, "Ed25519", "Ed25519"),
  ED448(-53, "Ed448", "Ed448"),
  RS256(-257, "RSA", "SHA256withRSA"),
  RS384(-258, "RSA", "SHA384withRSA"),
  RS512(-259, "RSA", "SHA512withRSA"),
  PS256(-37, "RSA", "RSASSA-PSS"),
  PS384(-38, "RSA", "RSASSA-PSS"),
  PS512(-39, "RSA", "RSASSA-PSS"),
  ML_DSA_44(-48, "ML-DSA-44", "ML-DSA"),
  ML_DSA_65(-49, "ML-DSA-65", "ML-DSA"),
  ML_DSA_87(-50, "ML-DSA-87", "ML-DSA");

  private final int coseId;
  private final String keyAlgorithm;
  private final String signatureAlgorithm;

  Algorithm(int coseId, String keyAlgorithm, String signatureAlgorithm) {
    this.coseId = coseId;
    this.keyAlgorithm = keyAlgorithm;
    this.signatureAlgorithm = signatureAlgorithm;
  }

  /** Empty if it is not listed here, or this runtime lacks it. */
  static Optional<Algorithm> of(int coseId) {
    return Stream.of(values())
        // The released contract asks nothing about PSS keys.
        .filter(known -> known.coseId == coseId && !known.isPss())
        .filter(known -> Security.getProviders("KeyPairGenerator." + known.keyAlgorithm) != null)
        .findFirst();
  }

  KeyPair generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(keyAlgorithm);
      switch (this) {
        case ES256 -> generator.initialize(256);
        case ES384 -> generator.initialize(384);
        case ES512 -> generator.initialize(521);
        case RS256, RS384, RS512, PS256, PS384, PS512 -> generator.initialize(2048);
        default -> {}
      }
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  Bytes sign(PrivateKey key, Bytes data) {
    try {
      Signature signature = Signature.getInstance(signatureAlgorithm);
      if (isPss()) {
        int bits = Integer.parseInt(name().substring(2));
        String hash = "SHA-" + bits;
        signature.setParameter(
            new PSSParameterSpec(hash, "MGF1", new MGF1ParameterSpec(hash), bits / 8, 1));
      }
      signature.initSign(key);
      signature.update(data.toArray());
      return Bytes.of(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The labels are those of IANA's COSE registry. */
  Map<Object, Object> cose(PublicKey key) {
    return switch (this) {
      case ES256 -> point((ECPublicKey) key, 1, 32);
      case ES384 -> point((ECPublicKey) key, 2, 48);
      case ES512 -> point((ECPublicKey) key, 3, 66);
      case EDDSA -> Cbor.map(1, 1, 3, coseId, -1, 6, -2, raw(key, 32));
      case ED448 -> Cbor.map(1, 1, 3, coseId, -1, 7, -2, raw(key, 57));
      case RS256, RS384, RS512, PS256, PS384, PS512 -> rsa((RSAPublicKey) key);
      case ML_DSA_44 -> Cbor.map(1, 7, 3, coseId, -1, raw(key, 1312));
      case ML_DSA_65 -> Cbor.map(1, 7, 3, coseId, -1, raw(key, 1952));
      case ML_DSA_87 -> Cbor.map(1, 7, 3, coseId, -1, raw(key, 2592));
    };
  }

  /** A new COSE key with one label changed. */
  Bytes keyWith(int label, Object value) {
    Map<Object, Object> cose = cose(generate().getPublic());
    cose.put(label, value);
    return Cbor.encode(cose);
  }

  private Map<Object, Object> point(ECPublicKey key, int curve, int length) {
    Bytes x = unsigned(key.getW().getAffineX(), length);
    Bytes y = unsigned(key.getW().getAffineY(), length);
    return Cbor.map(1, 2, 3, coseId, -1, curve, -2, x, -3, y);
  }

  private Map<Object, Object> rsa(RSAPublicKey key) {
    Bytes modulus = unsigned(key.getModulus(), 256);
    return Cbor.map(1, 3, 3, coseId, -1, modulus, -2, unsigned(key.getPublicExponent(), 3));
  }

  private boolean isPss() {
    return signatureAlgorithm.equals("RSASSA-PSS");
  }

  private static Bytes raw(PublicKey key, int length) {
    return tail(Bytes.of(key.getEncoded()), length);
  }

  private static Bytes unsigned(BigInteger number, int length) {
    return tail(Bytes.of(new byte[length]).append(Bytes.of(number.toByteArray())), length);
  }

  private static Bytes tail(Bytes bytes, int length) {
    return bytes.slice(bytes.length() - length, length);
  }
}
