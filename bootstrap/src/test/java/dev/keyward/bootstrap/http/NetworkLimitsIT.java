package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.ratelimit.Limit;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NetworkLimitsIT {
  private static final Server SERVER = Server.shared();
  private static final Member OWNER = Member.signedIn(SERVER);
  private static final SoftwareAuthenticator KEY = OWNER.addPasskey();
  private static final AtomicInteger NETWORKS = new AtomicInteger();
  private static final int GUESSES = Limit.NETWORK_GUESSES.attempts();
  private static final String LIMITED = "from your network";

  @Test
  void anIpv4AddressIsLimitedAloneAndItsSuccessesDoNotCount() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          guess(visitor, GUESSES - 1);
          assertThat(logIn(from("198.51.100." + 2 * n)).status()).isEqualTo(303);
          assertThat(logIn(from("198.51.100." + 2 * n)).status()).isEqualTo(303);
          guess(visitor, 1);

          assertLimited(logIn(visitor));
          assertThat(visitor.isSignedIn()).isFalse();
          assertThat(logIn(from("198.51.100." + (2 * n + 1))).status()).isEqualTo(303);
        });
  }

  @Test
  void returnsFromAProviderThatSignNobodyInAreLimited() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          String form = "state=none&csrfToken=" + visitor.csrfToken();
          for (int i = 0; i < Limit.NETWORK_OUTSIDE_LOGINS.attempts(); i++) {
            assertThat(visitor.postRaw("/Account/ExternalLogin/corp", form).status())
                .isEqualTo(400);
          }

          assertLimited(visitor.postRaw("/Account/ExternalLogin/corp", form));
        });
  }

  @Test
  void ipv6IsLimitedByItsFirst64Bits() {
    inOneWindow(
        n -> {
          guess(from("2001:db8:f:" + n + "0::1"), GUESSES);

          assertLimited(logIn(from("2001:db8:f:" + n + "0:8000::2")));
          assertThat(logIn(from("2001:db8:f:" + n + "1::1")).status()).isEqualTo(303);
        });
  }

  @Test
  void passkeysOutlastTheLimitOnGuessesEvenBesideAFilledInPassword() {
    inOneWindow(
        n -> {
          String address = "198.51.100." + 2 * n;
          guess(from(address), GUESSES);
          assertLimited(logIn(from(address)));

          assertThat(Member.logIn(from(address), KEY).status()).isEqualTo(303);
          Visitor visitor = from(address);
          Reply filledIn =
              visitor.post(
                  "/Account/Login",
                  "Input.Password",
                  "put here by a password manager",
                  "Input.CredentialJson",
                  KEY.get(Member.requestOptions(visitor)));
          assertThat(filledIn.status()).isEqualTo(303);
        });
  }

  @Test
  void aCeremonyFieldDoesNotSlipAGuessPastTheLimit() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          guess(visitor, GUESSES);

          visitor.post(
              "/Account/Login",
              "Input.Email",
              OWNER.email,
              "Input.Password",
              Member.PASSWORD,
              "Input.Error",
              "x");
          assertThat(visitor.isSignedIn()).isFalse();
          Member other = Member.signedIn(SERVER);
          String code = Factors.createRecoveryCodes(other).get(0);
          assertThat(
                  visitor
                      .post(
                          "/Account/Recover/Code",
                          "Input.Email",
                          other.email,
                          "Input.Code",
                          code,
                          "Input.Error",
                          "x")
                      .status())
              .isEqualTo(400);
          assertLimited(
              visitor.post(
                  "/Account/Recover/Code", "Input.Email", other.email, "Input.Code", code));
        });
  }

  @Test
  void requestsForMailCountWhenTheySucceed() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          AtomicInteger recipients = new AtomicInteger();
          Supplier<Reply> ask =
              () ->
                  visitor.post(
                      "/Account/Recover",
                      "Input.Email",
                      "nobody" + recipients.incrementAndGet() + "@example.org");
          assertThat(visitor.post("/Account/Recover", "Input.Email", "no address").status())
              .isEqualTo(400);
          for (int i = 0; i < Limit.NETWORK_MAILS.attempts(); i++) {
            assertThat(ask.get().status()).isEqualTo(303);
          }

          assertLimited(ask.get());
        });
  }

  @Test
  void refusedPasskeysHaveALimitOfTheirOwn() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          String form = "Input.CredentialJson=x&csrfToken=" + visitor.csrfToken();
          for (int i = 0; i < Limit.NETWORK_CEREMONIES.attempts(); i++) {
            assertThat(visitor.postRaw("/Account/Login", form).status()).isNotEqualTo(429);
          }

          assertLimited(visitor.postRaw("/Account/Login", form));
          assertThat(logIn(visitor).status()).isEqualTo(303);
        });
  }

  @Test
  void refusedSignUpsCountButLeaveMailAndLoginsAlone() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          String form =
              "Input.Email=new@example.org&Input.Password=x&csrfToken=" + visitor.csrfToken();
          for (int i = 0; i < Limit.NETWORK_REFUSED_SIGN_UPS.attempts(); i++) {
            assertThat(visitor.postRaw("/Account/Register", form).status()).isEqualTo(400);
          }

          assertLimited(visitor.postRaw("/Account/Register", form));
          assertLimited(visitor.postRaw("/Account/Register/", form));
          assertThat(visitor.post("/Account/Recover", "Input.Email", n + "@example.org").status())
              .isEqualTo(303);
          assertThat(logIn(visitor).status()).isEqualTo(303);
        });
  }

  @Test
  void refusedPasskeysCountAtSignUpToo() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          String form =
              "Input.Email=new@example.org&Input.CredentialJson=x&csrfToken=" + visitor.csrfToken();
          for (int i = 0; i < Limit.NETWORK_CEREMONIES.attempts(); i++) {
            assertThat(visitor.postRaw("/Account/Register", form).status()).isEqualTo(400);
          }

          assertLimited(visitor.postRaw("/Account/Register", form));
        });
  }

  /** The options route accepts any form, which spares the test the hashing. */
  @Test
  void acceptedPasswordsCountAgainstAWideLimitThatSparesPasskeys() {
    inOneWindow(
        n -> {
          Visitor visitor = from("198.51.100." + 2 * n);
          postAccepted(visitor, "Input.Password=x", Limit.NETWORK_PASSWORDS.attempts() - 1);
          assertThat(logIn(from("198.51.100." + 2 * n)).status()).isEqualTo(303);

          assertLimited(logIn(visitor));
          assertThat(Member.logIn(visitor, KEY).status()).isEqualTo(303);
        });
  }

  @Test
  void acceptedPasskeysCountUnlessTheySignInOrAMemberAddsThem() {
    inOneWindow(
        n -> {
          String address = "198.51.100." + 2 * n;
          Visitor visitor = from(address);
          postAccepted(visitor, "Input.CredentialJson=x", Limit.NETWORK_CEREMONIES.attempts() - 1);
          assertThat(Member.logIn(from(address), KEY).status()).isEqualTo(303);
          Member member = new Member(SERVER);
          member.browser.headers.put("X-Forwarded-For", address);
          member.join().addPasskey();
          postAccepted(visitor, "Input.CredentialJson=x", 1);

          assertLimited(visitor.post("/Account/Recover/Finish", "Input.CredentialJson", "x"));
        });
  }

  private static void postAccepted(Visitor visitor, String field, int times) {
    String form = field + "&csrfToken=" + visitor.csrfToken();
    for (int i = 0; i < times; i++) {
      assertThat(visitor.postRaw("/Account/PasskeyRequestOptions", form).status()).isEqualTo(200);
    }
  }

  /** Counts start anew with each window, so a try that spans two is repeated on a new network. */
  private static void inOneWindow(IntConsumer test) {
    Instant windowEnd = Limit.NETWORK_GUESSES.windowEnd(Instant.now());
    try {
      test.accept(NETWORKS.incrementAndGet());
    } catch (AssertionError failure) {
      if (Instant.now().isBefore(windowEnd)) {
        throw failure;
      }
      test.accept(NETWORKS.incrementAndGet());
    }
  }

  private static Visitor from(String address) {
    Visitor visitor = new Visitor(SERVER);
    visitor.headers.put("X-Forwarded-For", address);
    return visitor;
  }

  /** All at one address, whose own limit soon spares the server the hashing. */
  private static void guess(Visitor visitor, int times) {
    String form =
        "Input.Email=guessed@example.org&Input.Password=x&csrfToken=" + visitor.csrfToken();
    for (int i = 0; i < times; i++) {
      assertThat(visitor.postRaw("/Account/Login", form).error())
          .isNotEmpty()
          .doesNotContain(LIMITED);
    }
  }

  private static Reply logIn(Visitor visitor) {
    return Member.logIn(visitor, OWNER.email, Member.PASSWORD);
  }

  private static void assertLimited(Reply reply) {
    assertThat(reply.status()).isEqualTo(429);
    assertThat(Integer.parseInt(reply.header("Retry-After"))).isBetween(1, 901);
    assertThat(reply.page().text()).contains(LIMITED);
  }
}
