package dev.keyward.bootstrap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import java.util.concurrent.atomic.AtomicInteger;

/** Someone with an address of their own, who goes through the pages over plain HTTP. */
public final class Member {
  public static final String PASSWORD = "copper kettle under nine maples";
  public static final String PASSKEYS = "/Account/Manage/Passkeys";

  private static final AtomicInteger COUNT = new AtomicInteger();

  public final String email;
  public final Visitor browser;

  public Member(Server server) {
    this(server, "member" + COUNT.incrementAndGet() + "@example.org");
  }

  public Member(Server server, String email) {
    this.email = email;
    this.browser = new Visitor(server);
  }

  /** Registered, confirmed and logged in; the server must be in trial mode. */
  public static Member signedIn(Server server) {
    return new Member(server).join();
  }

  public Member join() {
    confirm(register().link("/Account/ConfirmEmail"));
    assertThat(browser.cookies.keySet()).anyMatch(name -> name.endsWith("-session"));
    return this;
  }

  /** Returns the page after the form. */
  public Reply register() {
    return browser.follow(
        browser.submit(
            browser.get("/Account/Register"),
            "[name=Input.Password]",
            "Input.Email",
            email,
            "Input.Password",
            PASSWORD,
            "Input.ConfirmPassword",
            PASSWORD));
  }

  public Reply confirm(String link) {
    return browser.submit(browser.get(link), "button:matches(^Confirm$)");
  }

  public static Reply logIn(Visitor visitor, String email, String password) {
    return visitor.post("/Account/Login", "Input.Email", email, "Input.Password", password);
  }

  public String creationOptions() {
    return browser.fetch("/Account/PasskeyCreationOptions").body();
  }

  public Reply postNewPasskey(String credential) {
    return browser.post(PASSKEYS, "Input.CredentialJson", credential);
  }

  public SoftwareAuthenticator addPasskey() {
    SoftwareAuthenticator key = new SoftwareAuthenticator(browser.server().origin());
    assertThat(postNewPasskey(key.create(creationOptions())).location())
        .contains("/RenamePasskey/");
    return key;
  }

  /** The same person in another browser, logged in with the password. */
  public Member elsewhere() {
    Member other = new Member(browser.server(), email);
    assertThat(logIn(other.browser, email, PASSWORD).status()).isEqualTo(303);
    return other;
  }

  public Member elsewhereWith(SoftwareAuthenticator key) {
    Member other = new Member(browser.server(), email);
    assertThat(logIn(other.browser, key).status()).isEqualTo(303);
    return other;
  }

  public Reply deletePasskey(SoftwareAuthenticator key) {
    return browser.post("/Account/Manage/DeletePasskey/" + key.id().toBase64Url());
  }

  public static String requestOptions(Visitor visitor) {
    return visitor.fetch("/Account/PasskeyRequestOptions").body();
  }

  public static Reply postAssertion(Visitor visitor, String assertion) {
    return visitor.post("/Account/Login", "Input.CredentialJson", assertion);
  }

  public static Reply logIn(Visitor visitor, SoftwareAuthenticator key) {
    return postAssertion(visitor, key.get(requestOptions(visitor)));
  }
}
