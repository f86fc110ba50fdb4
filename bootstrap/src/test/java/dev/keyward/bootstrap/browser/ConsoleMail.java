package dev.keyward.bootstrap.browser;

import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import java.util.regex.Pattern;

/** Reads the mail that a server in trial mode prints. */
public final class ConsoleMail {
  private ConsoleMail() {}

  /** Waits for a mail to the address that holds the text. */
  public static void await(Server server, String address, String text) {
    await(server, address, text, 1);
  }

  /** Waits for the nth link to the path that is mailed to the address, counted from 1. */
  public static String link(Server server, String address, String path, int nth) {
    String start = server.origin() + path + "?";
    return await(server, address, start, nth)
        .lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static String await(Server server, String address, String text, int nth) {
    return Eventually.get(
        address + " is mailed " + text,
        () ->
            Pattern.compile("(?s)----- mail -----\nTo: " + Pattern.quote(address) + "\n.*?-{16}\n")
                .matcher(server.log())
                .results()
                .map(mail -> mail.group())
                .filter(mail -> mail.contains(text))
                .skip(nth - 1L)
                .findFirst());
  }
}
