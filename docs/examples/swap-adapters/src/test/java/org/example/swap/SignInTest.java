package org.example.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer;
import dev.keyward.adapter.verifier.KeyKind;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One user's story in the packaged server, through this project's adapters. */
class SignInTest {
  private static final String OWNER = "owner@example.org";
  private static final String CREDENTIAL = "Input.CredentialJson";
  private static final String PASSKEYS = "/Account/Manage/Passkeys";

  @TempDir Path home;
  private PackagedKeyward keyward;
  private String origin;

  @BeforeEach
  void prepare() throws IOException {
    keyward = new PackagedKeyward(home);
  }

  @AfterEach
  void stop() {
    keyward.close();
  }

  @Test
  void aUserSignsInThroughTheSwappedAdapters() throws Exception {
    playTheStory();

    assertThat(keyward.log())
        .contains(
            "Mailer is swapped for org.example.swap.adapter.spool.SpoolMailer",
            "PasskeyVerifier is swapped",
            "SpentChallengeStore is swapped");
    assertThat(keyward.run("export", "backup")).isZero();
    assertThat(keyward.log())
        .contains("Backups leave out the records in SpentChallengeStore")
        .containsPattern("(?m)^accounts\\W+1$");
  }

  @Test
  void withEveryStoreSwappedNoDatabaseIsOpened() throws Exception {
    keyward.keepAllInMemory();

    playTheStory();

    assertThat(keyward.log()).contains("opens no database").doesNotContain("ERROR");
    assertThat(keyward.loadedClasses()).noneMatch(line -> line.contains(" org.h2.engine."));
    assertThat(keyward.run("doctor")).isZero();
    assertThat(keyward.run("export", "backup")).isOne();
    assertThat(keyward.log()).contains("no database to back up");
    assertThat(keyward.files("data")).containsExactly(home.resolve("data/secret"));
  }

  private void playTheStory() throws Exception {
    origin = keyward.serve();
    SoftwareAuthenticator phone = new SoftwareAuthenticator(origin);

    signUpAndConfirm(phone);
    Browser browser = new Browser(origin);
    assertThat(signsIn(browser, phone.get(requestOptions(browser)))).isTrue();
    addNameAndDeleteASecondPasskey(browser);
    aTamperedSignatureIsRefused(phone);
    aReplayIsRefused(phone);
    keyward.stop();

    yubicoDidTheVerifying();
    assertThat(keyward.files("ledger")).as("one challenge for each ceremony").hasSize(7);
  }

  @Test
  void anAttestationPolicyStopsTheStart() throws Exception {
    keyward.set(
        "KEYWARD_ATTESTATION_ROOTS",
        Files.write(home.resolve("root.der"), anyCertificate()).toString());

    assertThat(keyward.run()).isEqualTo(2);
    assertThat(keyward.log()).contains("the swapped PasskeyVerifier asks for none");
  }

  private void signUpAndConfirm(SoftwareAuthenticator key) throws Exception {
    Browser browser = new Browser(origin);
    String options = browser.post("/Account/Register/Options?username=" + OWNER, Map.of()).body();
    browser.post(
        "/Account/Register", Map.of("Input.Email", OWNER, CREDENTIAL, key.create(options)));

    List<String> mail =
        Files.readAllLines(keyward.await(() -> keyward.files("spool").stream().findAny()));
    assertThat(mail).startsWith(OWNER, "CONFIRM_SIGN_UP");
    assertThat(browser.post(mail.get(2).substring(origin.length()), Map.of()).statusCode())
        .isEqualTo(303);
  }

  private void addNameAndDeleteASecondPasskey(Browser owner) throws IOException {
    SoftwareAuthenticator laptop = new SoftwareAuthenticator(origin, KeyKind.EDDSA);
    String id = laptop.id().toBase64Url();
    String options = owner.post("/Account/PasskeyCreationOptions", Map.of()).body();
    owner.post(PASSKEYS, Map.of(CREDENTIAL, laptop.create(options)));
    owner.post("/Account/Manage/RenamePasskey/" + id, Map.of("Input.Name", "Laptop"));
    assertThat(passkeyNames(owner)).hasSize(2).contains("Laptop");
    Browser before = new Browser(origin);
    assertThat(signsIn(before, laptop.get(requestOptions(before)))).isTrue();

    owner.post("/Account/Manage/DeletePasskey/" + id, Map.of());
    assertThat(passkeyNames(owner)).hasSize(1).doesNotContain("Laptop");
    Browser after = new Browser(origin);
    assertThat(signsIn(after, laptop.get(requestOptions(after)))).isFalse();
  }

  private void aTamperedSignatureIsRefused(SoftwareAuthenticator key) throws IOException {
    Browser browser = new Browser(origin);
    assertThat(signsIn(browser, key.get(requestOptions(browser), Answer::brokenSignature)))
        .isFalse();
  }

  /**
   * With the cookies of before the first use, so that only the spent challenge stands in its way.
   */
  private void aReplayIsRefused(SoftwareAuthenticator key) throws IOException {
    Browser browser = new Browser(origin);
    String assertion = key.get(requestOptions(browser));
    Browser copy = browser.copy();
    assertThat(signsIn(browser, assertion)).isTrue();
    assertThat(signsIn(copy, assertion)).isFalse();
  }

  private void yubicoDidTheVerifying() throws IOException {
    assertThat(keyward.log())
        .as("the refusals, the first in the library's words")
        .contains("passkey.wrong-signature Invalid assertion signature.", "challenge.replayed");
    assertThat(keyward.loadedClasses())
        .anyMatch(line -> line.contains(" com.yubico.webauthn.FinishRegistrationSteps "))
        .anyMatch(line -> line.contains(" com.yubico.webauthn.FinishAssertionSteps "))
        .noneMatch(line -> line.contains(" com.webauthn4j."));
  }

  private static String requestOptions(Browser browser) throws IOException {
    return browser.post("/Account/PasskeyRequestOptions", Map.of()).body();
  }

  private static boolean signsIn(Browser browser, String assertion) throws IOException {
    assertThat(browser.get("/Account/Me").statusCode()).isEqualTo(401);
    assertThat(browser.post("/Account/Login", Map.of(CREDENTIAL, assertion)).statusCode())
        .isLessThan(500);
    return browser.get("/Account/Me").body().contains(OWNER);
  }

  private static List<String> passkeyNames(Browser browser) throws IOException {
    return browser.get(PASSKEYS).parse().select(".row-title").eachText();
  }

  private static byte[] anyCertificate() throws GeneralSecurityException {
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init((KeyStore) null);
    return ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()[0].getEncoded();
  }
}
