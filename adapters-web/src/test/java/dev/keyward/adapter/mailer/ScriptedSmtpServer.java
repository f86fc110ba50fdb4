package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.application.mail.Mailer;
import dev.keyward.domain.mail.Mail;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** Serves SMTP on loopback, with replies and certificates that GreenMail lacks. */
public final class ScriptedSmtpServer implements AutoCloseable {
  public final List<String> heard = new CopyOnWriteArrayList<>();

  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private final Map<String, String> replies =
      new ConcurrentHashMap<>(Map.of("DATA", "354 go on", "AUTH", "235 welcome"));
  private final Map<String, String> repliesBeforeTls = new ConcurrentHashMap<>();
  private volatile SmtpServer.Tls tls = SmtpServer.Tls.OFF;
  private volatile SSLContext identity;

  public ScriptedSmtpServer() throws IOException {
    Thread thread = new Thread(this::serve);
    thread.setDaemon(true);
    thread.start();
  }

  /** The command "." stands for the end of the message. */
  public void reply(String command, String reply) {
    replies.put(command, reply);
  }

  public String url(String login) {
    return "smtp://" + login + "127.0.0.1:" + listener.getLocalPort();
  }

  void secure(SmtpServer.Tls tls, SSLContext identity) {
    this.tls = tls;
    this.identity = identity;
    repliesBeforeTls.put("EHLO", "250-hello\r\n250 STARTTLS");
    repliesBeforeTls.put("STARTTLS", "220 go on");
  }

  /** As a bridge does: no login is offered and no mail is taken before STARTTLS. */
  void demandTls(SSLContext identity) {
    secure(SmtpServer.Tls.STARTTLS, identity);
    repliesBeforeTls.put("MAIL", "530 5.7.0 Must issue a STARTTLS command first");
    reply("EHLO", "250-hello\r\n250 AUTH PLAIN");
  }

  SmtpServer address() {
    return new SmtpServer("127.0.0.1", listener.getLocalPort(), tls, Optional.empty());
  }

  Mailer.Delivery receive(Mail mail) {
    return Mails.mailer(address()).send(mail);
  }

  /** The argument of each AUTH, decoded. */
  public List<String> logins() {
    return heard.stream()
        .filter(line -> line.startsWith("AUTH "))
        .map(line -> new String(Base64.getDecoder().decode(line.split(" ", -1)[2]), UTF_8))
        .toList();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try (Socket plain = listener.accept()) {
        Socket socket = tls == SmtpServer.Tls.IMPLICIT ? encrypt(plain) : plain;
        say(socket, "220 ready");
        converse(socket);
      } catch (IOException e) {
        heard.add("broken off: " + e);
      }
    }
  }

  private void converse(Socket socket) throws IOException {
    var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    boolean inMessage = false;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      heard.add(line);
      if (!inMessage || line.equals(".")) {
        String command = line.split(" ", 2)[0];
        String usual = replies.getOrDefault(command, "250 ok");
        say(
            socket,
            socket instanceof SSLSocket ? usual : repliesBeforeTls.getOrDefault(command, usual));
        inMessage = line.equals("DATA");
      }
      if (line.equals("STARTTLS") && identity != null) {
        converse(encrypt(socket));
        return;
      }
    }
  }

  private Socket encrypt(Socket plain) throws IOException {
    return identity.getSocketFactory().createSocket(plain, null, /* autoClose= */ true);
  }

  private static void say(Socket socket, String reply) throws IOException {
    socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
