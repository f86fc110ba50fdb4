package dev.keyward.adapter.verifier;

import com.webauthn4j.data.attestation.authenticator.COSEKey;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.util.SignatureUtil;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;

/** Reads COSE keys, in the algorithms that this runtime can verify. */
final class CoseKeys {
  private static final int MAX_LENGTH = 4096;
  private static final String ALGORITHM_LABEL = "3";

  /** ES256 leads: every authenticator has it, and native providers verify it fastest. */
  private static final List<COSEAlgorithmIdentifier> WANTED =
      List.of(
          COSEAlgorithmIdentifier.ES256,
          COSEAlgorithmIdentifier.EdDSA,
          COSEAlgorithmIdentifier.RS256,
          COSEAlgorithmIdentifier.ES384,
          COSEAlgorithmIdentifier.ES512,
          COSEAlgorithmIdentifier.Ed448,
          COSEAlgorithmIdentifier.ML_DSA_44,
          COSEAlgorithmIdentifier.ML_DSA_65,
          COSEAlgorithmIdentifier.ML_DSA_87);

  /** Never offered, but other systems have registered such keys. */
  private static final List<COSEAlgorithmIdentifier> IMPORTED_ONLY =
      List.of(
          COSEAlgorithmIdentifier.PS256,
          COSEAlgorithmIdentifier.PS384,
          COSEAlgorithmIdentifier.PS512,
          COSEAlgorithmIdentifier.RS384,
          COSEAlgorithmIdentifier.RS512);

  private final ObjectReader reader = Formats.WEBAUTHN.getCborMapper().readerFor(COSEKey.class);
  private final List<Integer> algorithms = available(WANTED.stream());
  private final List<Integer> verifiable =
      available(Stream.concat(WANTED.stream(), IMPORTED_ONLY.stream()));

  List<Integer> algorithms() {
    return algorithms;
  }

  /** A key that is being registered. It is examined once, here, and trusted from then on. */
  COSEKey readNew(Bytes cose) {
    return examine(cose, algorithms);
  }

  /** As {@link #readNew}, for a key that another system has registered. */
  COSEKey readImported(Bytes cose) {
    return examine(cose, verifiable);
  }

  private COSEKey examine(Bytes cose, List<Integer> allowed) {
    if (cose.length() > MAX_LENGTH) {
      throw BadResponse.malformed("the public key has " + cose.length() + " bytes");
    }
    // The algorithm comes first: an unknown one may bring a key type that cannot be read at all.
    JsonNode algorithm = Formats.CBOR.readTree(cose.toArray()).path(ALGORITHM_LABEL);
    if (!algorithm.isInt()) {
      throw BadResponse.malformed("the public key names no algorithm");
    }
    requireAmong(allowed, algorithm.intValue());
    COSEKey key = read(cose);
    KeySoundness.require(key, COSEAlgorithmIdentifier.create(algorithm.intValue()));
    return key;
  }

  /** A stored key may stem from a runtime with more algorithms than this one. */
  COSEKey readStored(Bytes cose) {
    COSEKey key = read(cose);
    requireAmong(
        verifiable, Math.toIntExact(Objects.requireNonNull(key.getAlgorithm()).getValue()));
    return key;
  }

  private COSEKey read(Bytes cose) {
    try {
      return reader.readValue(cose.toArray());
    } catch (JacksonException e) {
      throw Formats.unreadable("the public key", "COSE", e);
    }
  }

  private static void requireAmong(List<Integer> allowed, int algorithm) {
    if (!allowed.contains(algorithm)) {
      throw new BadResponse(
          PasskeyRefusal.UNSUPPORTED_ALGORITHM,
          "expected an algorithm in " + allowed + ", received " + algorithm);
    }
  }

  private static List<Integer> available(Stream<COSEAlgorithmIdentifier> wanted) {
    return wanted.filter(CoseKeys::isAvailable).map(id -> Math.toIntExact(id.getValue())).toList();
  }

  private static boolean isAvailable(COSEAlgorithmIdentifier algorithm) {
    try {
      SignatureUtil.createSignature(algorithm.toSignatureAlgorithm());
      return true;
    } catch (IllegalArgumentException noProvider) {
      return false;
    }
  }
}
