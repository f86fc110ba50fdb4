package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.mail.Mailer.Attempt;
import dev.keyward.application.mail.Mailer.Delivery;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmtpTlsTest {
  private static SelfSigned rightName;
  private static SelfSigned wrongName;

  @AutoClose private final ScriptedSmtpServer server;

  SmtpTlsTest() throws IOException {
    server = new ScriptedSmtpServer();
  }

  @BeforeAll
  static void makeCertificates(@TempDir Path folder) throws Exception {
    rightName = SelfSigned.named("ip:127.0.0.1", folder.resolve("right.p12"));
    wrongName = SelfSigned.named("dns:other.example.org", folder.resolve("wrong.p12"));
  }

  @ParameterizedTest
  @EnumSource(names = {"IMPLICIT", "STARTTLS"})
  void sendsOnlyToATrustedServerOfTheRightName(SmtpServer.Tls tls) {
    server.secure(tls, wrongName.identity());
    assertThat(send(server.address(), wrongName).answer()).contains("for another host");

    server.secure(tls, rightName.identity());
    assertThat(send(server.address()).answer()).contains("not trusted", "KEYWARD_SMTP_CA_FILE");
    assertThat(send(server.address(), wrongName).delivery()).isEqualTo(Delivery.DEFERRED);
    assertThat(server.heard).doesNotContain("DATA");
    assertThat(send(server.address(), rightName).delivery()).isEqualTo(Delivery.SENT);
  }

  @Test
  void aLocalBridgeThatDemandsTlsGetsItAndTheLogin() {
    server.demandTls(rightName.identity());
    SmtpServer bridge = SmtpServer.parse(server.url("me:pa55word@"));

    assertThat(Mails.mailer(bridge).greet().succeeded()).isFalse();
    assertThat(send(bridge).answer()).contains("530", "KEYWARD_SMTP_CA_FILE");
    assertThat(send(bridge, rightName)).isEqualTo(new Attempt(Delivery.SENT, "250 ok"));
    assertThat(server.logins()).singleElement().asString().endsWith("\0me\0pa55word");
  }

  @Test
  void aLocalServerWithAnUntrustedCertificateStillGetsMailUnlessACaIsNamed() {
    server.secure(SmtpServer.Tls.STARTTLS, rightName.identity());
    SmtpServer local = SmtpServer.parse(server.url(""));

    assertThat(send(local, wrongName).delivery()).isEqualTo(Delivery.DEFERRED);
    assertThat(send(local).delivery()).isEqualTo(Delivery.SENT);
  }

  @Test
  void soDoesOneThatOffersTlsAndThenRefusesItButNoRemoteOne() {
    server.reply("EHLO", "250-hello\r\n250 STARTTLS");
    server.reply("STARTTLS", "454 4.7.0 TLS not available");

    assertThat(send(server.address().with(SmtpServer.Tls.STARTTLS)).answer()).contains("454 4.7.0");
    assertThat(server.heard).doesNotContain("DATA");
    assertThat(send(SmtpServer.parse(server.url(""))).delivery()).isEqualTo(Delivery.SENT);
  }

  @Test
  void tlsOffMeansOff() {
    server.secure(SmtpServer.Tls.STARTTLS, rightName.identity());

    assertThat(send(SmtpServer.parse(server.url("") + "?tls=off")).answer()).isEqualTo("250 ok");
    assertThat(server.heard).doesNotContain("STARTTLS");
  }

  private static Attempt send(SmtpServer address, SelfSigned... trusted) {
    List<X509Certificate> authorities = Stream.of(trusted).map(SelfSigned::certificate).toList();
    return Mails.mailer(new SmtpAccess(address, authorities, Optional.empty()))
        .attempt(Mails.confirmation("owner@example.org"));
  }
}
