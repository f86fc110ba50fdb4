package dev.keyward.bootstrap.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/** A proxy on loopback that runs its example file once for each guarded host. */
final class RunningProxy implements AutoCloseable {
  static final String LOGIN = "login.localhost";

  private final List<EchoApp> apps = new ArrayList<>();
  private final Path folder;
  private final int port;
  private final SSLContext tls;
  private final Process process;

  /** The first host is the one that nginx picks for a name that it does not know. */
  RunningProxy(
      Proxy proxy, Server keyward, List<String> hosts, UnaryOperator<String> edit, Path folder)
      throws IOException, GeneralSecurityException {
    this.folder = folder;
    port = URI.create(keyward.origin()).getPort();
    tls = newCertificate(hosts);
    String example =
        proxy.localize(Files.readString(Path.of("../docs/examples", proxy.file)), port);
    StringBuilder sites = new StringBuilder();
    for (String host : hosts) {
      EchoApp app = new EchoApp(host);
      sites.append(
          (host.equals(GuardedSite.BELOW_WILDCARD) ? proxy.forWildcard(example) : example)
              .replace("app.example.org", host)
              .replace("login.example.org", apps.isEmpty() ? LOGIN : "spare." + host)
              .replace(":3000", ":" + app.port())
              .replace(":8080", ":" + keyward.port()));
      apps.add(app);
    }
    process =
        start(
            proxy.command(
                Files.writeString(
                    folder.resolve(proxy.file),
                    proxy.surround(edit.apply(sites.toString()), port))));
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    Eventually.holds(proxy + " listens", this::listens);
  }

  String origin(String host) {
    return "https://" + host + ":" + port;
  }

  Message get(String host, String target, String... headers) {
    return send(
        host,
        "GET " + target,
        Stream.concat(Stream.of("Host: " + host + ":" + port), Stream.of(headers)).toList(),
        "");
  }

  /** Sends exactly these lines. HTTP/1.0 keeps the answer in one piece. */
  Message send(String tlsName, String methodAndTarget, List<String> headers, String body) {
    try (SSLSocket socket =
        (SSLSocket) tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port)) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setServerNames(List.of(new SNIHostName(tlsName)));
      socket.setSSLParameters(parameters);
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write(
              (methodAndTarget + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n" + body)
                  .getBytes(UTF_8));
      return Message.read(new BufferedInputStream(socket.getInputStream()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SSLContext newCertificate(List<String> hosts)
      throws IOException, GeneralSecurityException {
    String command =
        "openssl req -x509 -newkey rsa:2048 -nodes -keyout site.key -out site.crt -subj /CN=test -addext subjectAltName=DNS:"
            + LOGIN
            + ",DNS:"
            + String.join(",DNS:", hosts);
    assertThat(start(List.of(command.split(" ", -1))).onExit().join().exitValue())
        .as(this::log)
        .isZero();
    KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
    trusted.load(null, null);
    try (InputStream pem = Files.newInputStream(folder.resolve("site.crt"))) {
      trusted.setCertificateEntry(
          "site", CertificateFactory.getInstance("X.509").generateCertificate(pem));
    }
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.log").toFile());
    List.of("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME")
        .forEach(name -> builder.environment().put(name, folder.toString()));
    builder.environment().put("LD_LIBRARY_PATH", Proxy.librariesBeside(command.get(0)));
    return builder.start();
  }

  private boolean listens() {
    assertThat(process.isAlive()).as(this::log).isTrue();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private String log() {
    try {
      return Files.readString(folder.resolve("output.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    for (EchoApp app : apps) {
      app.close();
    }
  }
}
