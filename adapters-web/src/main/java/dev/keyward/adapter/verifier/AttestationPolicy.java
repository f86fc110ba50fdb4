package dev.keyward.adapter.verifier;

import dev.keyward.domain.attestation.AttestationRefusal;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.SyncPolicy;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Which authenticators the operator accepts. Immutable. */
public final class AttestationPolicy {
  private final Roots roots;
  private final Optional<Metadata> metadata;
  private final Optional<Set<UUID>> models;
  private final SyncPolicy sync;

  private AttestationPolicy(
      Roots roots, Optional<Metadata> metadata, Optional<Set<UUID>> models, SyncPolicy sync) {
    this.roots = roots;
    this.metadata = metadata;
    this.models = models;
    this.sync = sync;
  }

  public static AttestationPolicy trusting(Roots roots) {
    return new AttestationPolicy(roots, Optional.empty(), Optional.empty(), SyncPolicy.ALLOWED);
  }

  public AttestationPolicy with(Metadata blob) {
    return new AttestationPolicy(roots, Optional.of(blob), models, sync);
  }

  public AttestationPolicy onlyModels(Set<UUID> allowed) {
    return new AttestationPolicy(roots, metadata, Optional.of(Set.copyOf(allowed)), sync);
  }

  public AttestationPolicy onlyDeviceBound() {
    return new AttestationPolicy(roots, metadata, models, SyncPolicy.DEVICE_BOUND_ONLY);
  }

  public SyncPolicy sync() {
    return sync;
  }

  void checkBackup(AuthenticatorState state) {
    if (!sync.accepts(state)) {
      throw new BadResponse(AttestationRefusal.SYNCED, "the BE flag is set");
    }
  }

  void checkMaker(Attested attested, Instant now) {
    List<MetadataEntry> entries = metadata.map(blob -> blob.about(attested)).orElse(List.of());
    if (entries.stream().anyMatch(MetadataEntry::revoked)) {
      throw new BadResponse(
          AttestationRefusal.REVOKED, "the metadata reports model " + attested.model());
    }
    Optional<String> fault =
        entries.stream()
            .filter(entry -> entry.describes(attested.model()))
            .map(MetadataEntry::roots)
            .reduce(roots, Roots::and)
            .faultOf(attested.chain(), now);
    if (fault.isPresent()) {
      X509Certificate own = attested.certificate();
      throw new BadResponse(
          own.getIssuerX500Principal().equals(own.getSubjectX500Principal())
              ? AttestationRefusal.SELF_SIGNED
              : AttestationRefusal.UNTRUSTED,
          "model " + attested.model() + ": " + BadResponse.quote(fault.get()));
    }
    if (models.filter(allowed -> !allowed.contains(attested.model())).isPresent()) {
      throw new BadResponse(AttestationRefusal.MODEL_NOT_ALLOWED, "model " + attested.model());
    }
  }
}
