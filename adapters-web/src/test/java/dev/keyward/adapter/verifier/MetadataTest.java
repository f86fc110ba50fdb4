package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.domain.attestation.AttestationRefusal.REVOKED;
import static dev.keyward.domain.attestation.AttestationRefusal.UNTRUSTED;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataTest {
  private static final UUID MODEL = new UUID(1, 1);
  private static final String BY_MODEL = "\"aaguid\":\"" + MODEL + '"';

  private final Issuer service = Issuer.root("Service");
  private final Issuer signer = service.issue("Signer");
  private final Issuer maker = Issuer.root("Maker");
  private final Issuer batch = maker.issue("Batch");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"FIDO_CERTIFIED_L1", "NOT_FIDO_CERTIFIED", "FIPS140_CERTIFIED_L2"})
  void aModelIsTrustedUnderItsOwnRootsOnly(String status) throws IOException {
    Ceremonies site = site(Roots.NONE, entry(BY_MODEL, status));

    accepted(site.register(a -> batch.packed(a.aaguid(MODEL))));
    assertRefused(site.register(a -> batch.packed(a.aaguid(new UUID(2, 2)))), UNTRUSTED, "no root");
    assertRefused(site.register(a -> signer.packed(a.aaguid(MODEL))), UNTRUSTED, "model");
    assertRefused(site.register(a -> batch.u2f(a.aaguid(MODEL))), UNTRUSTED, "no root");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "REVOKED",
        "ATTESTATION_KEY_COMPROMISE",
        "USER_VERIFICATION_BYPASS",
        "USER_KEY_REMOTE_COMPROMISE",
        "USER_KEY_PHYSICAL_COMPROMISE",
        "NOVEL"
      })
  void aBadReportOverridesTheRoots(String status) throws IOException {
    assertRefused(
        site(maker.asRoots(), entry(BY_MODEL, status)).register(a -> batch.packed(a.aaguid(MODEL))),
        REVOKED,
        MODEL.toString());
  }

  @Test
  void aU2fKeyIsKnownByItsCertificate() throws Exception {
    String byKey = "\"attestationCertificateKeyIdentifiers\":[\"" + batch.keyId() + "\"]";
    Ceremonies site = site(Roots.NONE, entry(byKey, "FIDO_CERTIFIED"));

    accepted(site.register(batch::u2f));
    assertRefused(site.register(a -> batch.packed(a.aaguid(MODEL))), UNTRUSTED, "no root");
    assertRefused(site(Roots.NONE, entry(byKey, "REVOKED")).register(batch::u2f), REVOKED, "model");
  }

  @Test
  void aBlobMustBeSignedUnderTheGivenRoot() {
    String genuine = signer.blob("");
    String other = signer.blob(entry(BY_MODEL, "FIDO_CERTIFIED"));
    String altered =
        other.substring(0, other.lastIndexOf('.')) + genuine.substring(genuine.lastIndexOf('.'));

    assertThatThrownBy(() -> read(altered)).hasMessageContaining("does not match its signature");
    assertThatThrownBy(() -> read(batch.blob(""))).hasMessageContaining("under the given root");
    assertThatThrownBy(() -> read(service.issueFrom2000().blob("")))
        .hasMessageContaining("validity");
    assertThatThrownBy(() -> read("{\"entries\":[]}"))
        .hasMessageContaining("not a whole FIDO MDS3 BLOB");
  }

  private Ceremonies site(Roots roots, String entries) throws IOException {
    return new Ceremonies(
        new Webauthn4jVerifier(AttestationPolicy.trusting(roots).with(read(signer.blob(entries)))));
  }

  /** Saved as Windows PowerShell would save it. */
  private Metadata read(String blob) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("blob.jwt"), "\uFEFF" + blob + "\r\n", StandardCharsets.UTF_16LE);
    return Metadata.read(file, service.asRoots(), Instant.EPOCH);
  }

  private String entry(String identity, String status) {
    return """
        {%s, "statusReports": [{"status": "%s"}, {"status": "UPDATE_AVAILABLE"}],
         "metadataStatement": {"attachmentHint": ["novel"], "attestationRootCertificates": ["%s"]}}
        """
        .formatted(identity, status, maker.base64().replaceAll(".{64}", "$0\\\\n"));
  }
}
