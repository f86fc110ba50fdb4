package dev.keyward.bootstrap.testing;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.browser.ConsoleMail;

/** The steps of a recovery, over plain HTTP. */
public final class Recoveries {
  public static final String NEW_PASSWORD = "eleven herons count the tide";
  private static final String FINISH = "/Account/Recover/Finish";

  private Recoveries() {}

  /** The first one that this address is mailed; the server must be in trial mode. */
  public static String mailedLink(Visitor visitor, String email) {
    visitor.post("/Account/Recover", "Input.Email", email);
    return ConsoleMail.link(visitor.server(), email, FINISH, 1);
  }

  public static String linkForCode(Visitor visitor, String email, String code) {
    return visitor
        .post("/Account/Recover/Code", "Input.Email", email, "Input.Code", code)
        .location();
  }

  public static String operatorLink(Server server, String email) {
    return CommandResult.json(server, "user", "recovery-link", email).get("link").asString();
  }

  /** Returns the link that needs no second factor. */
  public static String clear(Visitor visitor, String link, SoftwareAuthenticator key) {
    String step = link.replace(FINISH, "/Account/Recover/SecondFactor");
    String options = visitor.fetch(step.replace("?", "/Options?")).body();
    return visitor.post(step, "Input.CredentialJson", key.get(options)).location();
  }

  public static Reply setPassword(Visitor visitor, String link) {
    return visitor.post(
        link, "Input.Password", NEW_PASSWORD, "Input.ConfirmPassword", NEW_PASSWORD);
  }

  /** Returns the refusal of the options, if there is one. */
  public static Reply addPasskey(Visitor visitor, String link, SoftwareAuthenticator key) {
    Reply options = visitor.fetch(link.replace("?", "/Options?"));
    return options.status() == 200
        ? visitor.post(link, "Input.CredentialJson", key.create(options.body()))
        : options;
  }
}
