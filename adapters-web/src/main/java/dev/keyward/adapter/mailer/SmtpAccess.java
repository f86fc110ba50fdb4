package dev.keyward.adapter.mailer;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * A mail server, and all that it takes to get in.
 *
 * @param authorities trusted besides the system's; none for most servers
 */
public record SmtpAccess(
    SmtpServer server, List<X509Certificate> authorities, Optional<OAuthClient> oauth) {

  SSLSocketFactory sockets() {
    try {
      if (authorities.isEmpty()) {
        return SSLContext.getDefault().getSocketFactory();
      }
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (X509Certificate authority :
          Stream.concat(systemAuthorities(), authorities.stream()).toList()) {
        trusted.setCertificateEntry("authority " + trusted.size(), authority);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managersFor(trusted), null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("Every Java runtime has TLS", e);
    }
  }

  private static Stream<X509Certificate> systemAuthorities() throws GeneralSecurityException {
    return Stream.of(managersFor(null))
        .filter(X509TrustManager.class::isInstance)
        .flatMap(manager -> Stream.of(((X509TrustManager) manager).getAcceptedIssuers()));
  }

  private static TrustManager[] managersFor(@Nullable KeyStore trusted)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(trusted);
    return factory.getTrustManagers();
  }
}
