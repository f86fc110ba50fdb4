package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.verifier.AttestationPolicy;
import dev.keyward.adapter.verifier.Metadata;
import dev.keyward.adapter.verifier.Roots;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The attestation policy, which is on once there are roots or metadata to trust. */
final class AttestationSettings {
  private static final String ROOTS = "KEYWARD_ATTESTATION_ROOTS";
  private static final String METADATA = "KEYWARD_ATTESTATION_METADATA";
  private static final String METADATA_ROOT = "KEYWARD_ATTESTATION_METADATA_ROOT";
  private static final String MODELS = "KEYWARD_ALLOWED_AAGUIDS";
  private static final String DEVICE_BOUND = "KEYWARD_DEVICE_BOUND_ONLY";

  private final Variables variables;
  private final Instant now;
  private final Optional<Metadata> metadata;

  AttestationSettings(Variables variables, Instant now) {
    this.variables = variables;
    this.now = now;
    this.metadata = metadata(variables, now);
  }

  Optional<AttestationPolicy> policy() {
    Optional<Roots> roots = variables.parsed(ROOTS, AttestationSettings::roots);
    Set<UUID> models = Set.copyOf(variables.parsedList(MODELS, AttestationSettings::aaguid));
    if (models.isEmpty() && variables.text(MODELS).isPresent()) {
      throw new SettingException(MODELS, "names no AAGUID. Unset it to allow any model.");
    }
    boolean deviceBound = variables.isOn(DEVICE_BOUND).orElse(false);
    if (roots.isEmpty() && metadata.isEmpty()) {
      if (deviceBound || !models.isEmpty()) {
        throw new SettingException(
            deviceBound ? DEVICE_BOUND : MODELS,
            "an authenticator can claim anything without attestation. Also set "
                + ROOTS
                + " or "
                + METADATA
                + ".");
      }
      return Optional.empty();
    }
    AttestationPolicy policy = AttestationPolicy.trusting(roots.orElse(Roots.NONE));
    policy = metadata.map(policy::with).orElse(policy);
    policy = models.isEmpty() ? policy : policy.onlyModels(models);
    return Optional.of(deviceBound ? policy.onlyDeviceBound() : policy);
  }

  List<String> warnings() {
    return metadata
        .map(Metadata::nextUpdate)
        .filter(due -> due.isBefore(LocalDate.ofInstant(now, ZoneOffset.UTC)))
        .map(
            due ->
                METADATA
                    + ": a newer BLOB was due on "
                    + due
                    + ". Download it to learn of revoked models.")
        .stream()
        .toList();
  }

  private static Optional<Metadata> metadata(Variables variables, Instant now) {
    Optional<Roots> signers = variables.parsed(METADATA_ROOT, AttestationSettings::roots);
    if (signers.isPresent() && variables.text(METADATA).isEmpty()) {
      throw SettingException.missing(METADATA, METADATA_ROOT, "the BLOB file");
    }
    return variables.parsed(
        METADATA,
        file ->
            Metadata.read(
                Variables.path(file),
                signers.orElseThrow(
                    () ->
                        new SettingException(
                            METADATA,
                            "needs "
                                + METADATA_ROOT
                                + ", the certificate that its signature leads to.")),
                now));
  }

  /** Only commas separate, since a path may hold spaces. */
  private static Roots roots(String paths) {
    return Arrays.stream(paths.split(","))
        .filter(path -> !path.isBlank())
        .map(Variables::path)
        .map(Roots::read)
        .reduce(Roots::and)
        .orElseThrow(() -> new IllegalArgumentException("names no file or folder."));
  }

  private static UUID aaguid(String typed) {
    String digits = typed.replace("-", "");
    if (!digits.matches("\\p{XDigit}{32}")) {
      throw new IllegalArgumentException(
          "\""
              + typed
              + "\" is not an AAGUID. List them like 01234567-89ab-cdef-0123-456789abcdef.");
    }
    return new UUID(
        Long.parseUnsignedLong(digits, 0, 16, 16), Long.parseUnsignedLong(digits, 16, 32, 16));
  }
}
