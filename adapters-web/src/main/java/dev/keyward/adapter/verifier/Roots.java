package dev.keyward.adapter.verifier;

import com.webauthn4j.util.CertificateUtil;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Certificates that the operator trusts: roots, intermediates or an authenticator's own. */
public final class Roots {
  public static final Roots NONE = new Roots(Set.of());

  private final Set<X509Certificate> certificates;

  Roots(Collection<X509Certificate> certificates) {
    this.certificates = Set.copyOf(certificates);
  }

  /**
   * Reads a PEM or DER file, or a folder of them.
   *
   * @throws IllegalArgumentException naming the file and its fault
   */
  public static Roots read(Path fileOrFolder) {
    return new Roots(TrustFiles.certificates(fileOrFolder));
  }

  public List<X509Certificate> certificates() {
    return List.copyOf(certificates);
  }

  public Roots and(Roots others) {
    return new Roots(Stream.concat(certificates.stream(), others.certificates.stream()).toList());
  }

  /** Why the chain is not to be trusted, if so. Revocation lists would need the network. */
  @SuppressWarnings("JavaUtilDate") // The JDK's certificate classes take nothing else.
  Optional<String> faultOf(List<X509Certificate> chain, Instant now) {
    if (certificates.isEmpty() || chain.isEmpty()) {
      return Optional.of("no root is known for it");
    }
    List<X509Certificate> belowRoot =
        chain.stream().takeWhile(link -> !certificates.contains(link)).toList();
    try {
      if (belowRoot.isEmpty()) {
        chain.get(0).checkValidity(Date.from(now));
        return Optional.empty();
      }
      var rules =
          new PKIXParameters(
              certificates.stream()
                  .map(root -> new TrustAnchor(root, null))
                  .collect(Collectors.toSet()));
      rules.setRevocationEnabled(false);
      // Windows Hello's certificates carry policy qualifiers in a critical extension.
      rules.setPolicyQualifiersRejected(false);
      rules.setDate(Date.from(now));
      CertificateUtil.createCertPathValidator()
          .validate(CertificateUtil.generateCertPath(belowRoot), rules);
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
