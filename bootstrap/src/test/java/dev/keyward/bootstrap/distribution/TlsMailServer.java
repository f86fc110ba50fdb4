package dev.keyward.bootstrap.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keyward.bootstrap.testing.Shell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Takes one mail on loopback, over TLS with an elliptic-curve certificate for localhost. */
final class TlsMailServer implements AutoCloseable {
  private static final String PASSWORD = "for-tests";

  final Path certificate;
  final CompletableFuture<String> received;
  private final ServerSocket socket;

  TlsMailServer(Path folder) throws Exception {
    Path keys = folder.resolve("mail.p12");
    Shell.succeed(
        "\"$1/bin/keytool\" -genkeypair -keyalg EC -dname CN=test -ext san=dns:localhost -keystore \"$2\" -storepass \"$3\"",
        System.getProperty("java.home"),
        keys,
        PASSWORD);
    KeyStore store = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
    certificate =
        Files.write(folder.resolve("mail.der"), store.getCertificate("mykey").getEncoded());
    KeyManagerFactory identity = KeyManagerFactory.getInstance("PKIX");
    identity.init(store, PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(identity.getKeyManagers(), null, null);
    socket =
        tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress());
    received = CompletableFuture.supplyAsync(this::takeMail, job -> new Thread(job).start());
  }

  String url() {
    return "smtps://localhost:" + socket.getLocalPort();
  }

  private String takeMail() {
    try (Socket client = socket.accept()) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      PrintStream out = new PrintStream(client.getOutputStream(), true, ISO_8859_1);
      StringBuilder heard = new StringBuilder();
      boolean inText = false;
      out.print("220 ready\r\n");
      for (String line = in.readLine();
          line != null && !line.equals("QUIT");
          line = in.readLine()) {
        heard.append(line).append('\n');
        inText = inText ? !line.equals(".") : line.equals("DATA");
        if (!inText || line.equals("DATA")) {
          out.print(inText ? "354 go on\r\n" : "250 ok\r\n");
        }
      }
      out.print("221 bye\r\n");
      return heard.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
