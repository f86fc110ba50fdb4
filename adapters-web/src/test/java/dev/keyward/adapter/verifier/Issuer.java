package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.hex;

import com.webauthn4j.util.CertificateUtil;
import dev.keyward.domain.common.Bytes;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;

/** A P-256 key with its certificate, which signs certificates, attestations and BLOBs. */
public final class Issuer {
  private static final Bytes ECDSA_WITH_SHA256 = hex("300a06082a8648ce3d040302");
  private static final Bytes IS_CA = hex("a3133011300f0603551d130101ff040530030101ff");
  private static final Bytes IS_NO_CA = hex("a310300e300c0603551d130101ff04023000");
  private static final String LONG_AGO = "690101000000Z";

  private final KeyPair keys = Algorithm.ES256.generate();
  private final Bytes name;
  private final List<Bytes> chain;

  private Issuer(String commonName, Optional<Issuer> parent, Bytes constraints, String validFrom) {
    name =
        Bytes.of(
            new X500Principal("CN=" + commonName + ",OU=Authenticator Attestation,O=Example,C=AA")
                .getEncoded());
    Issuer signer = parent.orElse(this);
    Bytes validity =
        der(0x30, der(0x17, Bytes.utf8(validFrom)), der(0x18, Bytes.utf8("29991231000000Z")));
    Bytes body =
        der(
            0x30,
            hex("a003020102020101"),
            ECDSA_WITH_SHA256,
            signer.name,
            validity,
            name,
            Bytes.of(keys.getPublic().getEncoded()),
            constraints);
    Bytes certificate = der(0x30, body, ECDSA_WITH_SHA256, der(0x03, hex("00"), signer.sign(body)));
    chain =
        Stream.concat(
                Stream.of(certificate), parent.stream().flatMap(above -> above.chain.stream()))
            .toList();
  }

  public static Issuer root(String name) {
    return new Issuer(name, Optional.empty(), IS_CA, LONG_AGO);
  }

  static Issuer selfSigned() {
    return new Issuer("Self", Optional.empty(), IS_NO_CA, LONG_AGO);
  }

  Issuer intermediate() {
    return new Issuer("Intermediate", Optional.of(this), IS_CA, LONG_AGO);
  }

  public Issuer issue(String subject) {
    return new Issuer(subject, Optional.of(this), IS_NO_CA, LONG_AGO);
  }

  /** Valid by the wall clock, but not yet at the epoch, when {@link Ceremonies} take place. */
  Issuer issueFrom2000() {
    return new Issuer("Late", Optional.of(this), IS_NO_CA, "000101000000Z");
  }

  Roots asRoots() {
    return new Roots(List.of(CertificateUtil.generateX509Certificate(chain.get(0).toArray())));
  }

  AttestationPolicy trusted() {
    return AttestationPolicy.trusting(asRoots());
  }

  public String base64() {
    return Base64.getEncoder().encodeToString(chain.get(0).toArray());
  }

  public String pem() {
    return "-----BEGIN CERTIFICATE-----\n"
        + base64().replaceAll(".{1,64}", "$0\n")
        + "-----END CERTIFICATE-----\n";
  }

  String keyId() throws GeneralSecurityException {
    byte[] point = Bytes.of(keys.getPublic().getEncoded()).slice(26, 65).toArray();
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(point));
  }

  public Answer packed(Answer answer) {
    return answer.signedStatement("packed", (data, hash) -> packedOver(data.append(hash)));
  }

  Object packedOver(Bytes signed) {
    return Cbor.map("alg", -7, "sig", sign(signed), "x5c", chain);
  }

  /** The offsets are those of a 32-byte credential id and an ES256 key. */
  Answer u2f(Answer answer) {
    return answer.signedStatement(
        "fido-u2f",
        (data, hash) -> {
          Bytes point = hex("04").append(data.slice(97, 32)).append(data.slice(132, 32));
          Bytes signed =
              hex("00")
                  .append(data.slice(0, 32))
                  .append(hash)
                  .append(data.slice(55, 32))
                  .append(point);
          return Cbor.map("sig", sign(signed), "x5c", chain.subList(0, 1));
        });
  }

  public String blob(String entries) {
    String x5c =
        chain.stream()
            .map(link -> '"' + Base64.getEncoder().encodeToString(link.toArray()) + '"')
            .collect(Collectors.joining(","));
    String signed =
        Bytes.utf8("{\"alg\":\"ES256\",\"typ\":\"JWT\",\"x5c\":[" + x5c + "]}").toBase64Url()
            + "."
            + Bytes.utf8("{\"no\":1,\"nextUpdate\":\"2020-01-01\",\"entries\":[" + entries + "]}")
                .toBase64Url();
    try {
      Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
      signature.initSign(keys.getPrivate());
      signature.update(Bytes.utf8(signed).toArray());
      return signed + "." + Bytes.of(signature.sign()).toBase64Url();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private Bytes sign(Bytes data) {
    return Algorithm.ES256.sign(keys.getPrivate(), data);
  }

  private static Bytes der(int tag, Bytes... parts) {
    Bytes content = Arrays.stream(parts).reduce(Bytes.EMPTY, Bytes::append);
    int length = content.length();
    String head = length < 0x80 ? "%02x%02x" : length < 0x100 ? "%02x81%02x" : "%02x82%04x";
    return hex(head.formatted(tag, length)).append(content);
  }
}
