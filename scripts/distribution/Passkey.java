import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** A software passkey for the rehearsal. It answers options with the JSON that a browser posts. */
final class Passkey {
  private static final byte[] ID = new byte[32];

  private final String origin;
  private final KeyPair keys;
  private String userHandle = "";

  Passkey(String origin) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    this.origin = origin;
    this.keys = generator.generateKeyPair();
  }

  String create(String options) throws GeneralSecurityException {
    userHandle = find("\"user\":\\{[^}]*?\"id\":\"([^\"]+)", options);
    // The encoding ends with the point's two coordinates.
    byte[] encoded = keys.getPublic().getEncoded();
    int end = encoded.length;
    byte[] data =
        join(
            sha256("localhost".getBytes(UTF_8)),
            hex("5d00000000"), // Present, verified, synced, and with a key; the counter.
            new byte[16],
            hex("0020"),
            ID,
            hex("a5010203262001215820"), // COSE: an ES256 key on P-256, and x.
            Arrays.copyOfRange(encoded, end - 64, end - 32),
            hex("225820"),
            Arrays.copyOfRange(encoded, end - 32, end));
    // CBOR: {fmt: "none", attStmt: {}, authData: the bytes that follow}
    byte[] head = hex("a363666d74646e6f6e656761747453746d74a068617574684461746158");
    return credential(
        clientData("webauthn.create", options),
        "\"attestationObject\":\"%s\",\"transports\":[\"internal\"]"
            .formatted(text(join(head, new byte[] {(byte) data.length}, data))));
  }

  String get(String options) throws GeneralSecurityException {
    byte[] data = join(sha256("localhost".getBytes(UTF_8)), hex("1d00000000"));
    byte[] client = clientData("webauthn.get", options);
    Signature signature = Signature.getInstance("SHA256withECDSA");
    signature.initSign(keys.getPrivate());
    signature.update(join(data, sha256(client)));
    return credential(
        client,
        "\"authenticatorData\":\"%s\",\"signature\":\"%s\",\"userHandle\":\"%s\""
            .formatted(text(data), text(signature.sign()), userHandle));
  }

  private byte[] clientData(String type, String options) {
    return "{\"type\":\"%s\",\"challenge\":\"%s\",\"origin\":\"%s\",\"crossOrigin\":false}"
        .formatted(type, find("\"challenge\":\"([^\"]+)", options), origin)
        .getBytes(UTF_8);
  }

  private static String credential(byte[] clientData, String members) {
    return """
        {"id":"%s","rawId":"%s","type":"public-key","authenticatorAttachment":"platform",\
        "clientExtensionResults":{},"response":{"clientDataJSON":"%s",%s}}"""
        .formatted(text(ID), text(ID), text(clientData), members);
  }

  private static String find(String pattern, String json) {
    return Pattern.compile(pattern).matcher(json).results().findFirst().orElseThrow().group(1);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }

  private static byte[] sha256(byte[] bytes) throws GeneralSecurityException {
    return MessageDigest.getInstance("SHA-256").digest(bytes);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static String text(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
