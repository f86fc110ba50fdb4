package dev.keyward.application.oidc;

import static dev.keyward.application.oidc.TestApp.CALLBACK;
import static dev.keyward.application.oidc.TestApp.CHALLENGE;
import static dev.keyward.application.oidc.TestApp.VERIFIER;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CodeExchangeTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);

  @Test
  void theIdTokenTellsWhoSignedInWhenAndHow() {
    Instant loggedIn = world.now();
    world.pass(Duration.ofMinutes(2));

    IdToken token = world.use(FakeSigner.class).contentOf(app.signIn(owner).idToken()).token();

    assertThat(token.account()).isEqualTo(owner.account());
    assertThat(token.nonce()).contains("nonce");
    assertThat(token.grant().authTime()).isEqualTo(loggedIn);
    assertThat(token.methodReferences()).containsExactly("pwd");
  }

  @Test
  void aWrongMissingOrPlainVerifierIsRefused() {
    for (Optional<String> verifier :
        List.of(Optional.of("v".repeat(43)), Optional.<String>empty(), CHALLENGE)) {
      assertRefused(app.redeem(app.code(owner), verifier), OidcRefusal.PKCE_MISMATCH);
    }
  }

  @Test
  void aVerifierForACodeWithoutChallengeIsADowngrade() {
    Token code =
        accepted(app.authorize(owner, new CodeTerms(CALLBACK, Optional.empty(), Optional.empty())));

    assertRefused(app.redeem(code, VERIFIER), OidcRefusal.PKCE_MISMATCH);
  }

  @Test
  void theRedirectUriMustBeTheCodes() {
    assertRefused(
        world
            .use(ExchangeTokens.class)
            .redeem(app.client(), app.code(owner).text(), CALLBACK + "/", VERIFIER),
        OidcRefusal.REDIRECT_URI_DIFFERS);
  }

  @Test
  void aCodeLastsAMinute() {
    Token early = app.code(owner);
    Token late = app.code(owner);

    world.pass(Duration.ofMinutes(1).minusMillis(1));
    accepted(app.redeem(early));
    world.pass(Duration.ofMillis(1));
    assertRefused(app.redeem(late), OidcRefusal.GRANT_INVALID);
  }

  @Test
  void reuseRevokesWhatTheCodeGaveEvenAfterItsMinute() {
    ExchangeTokens.Tokens bystander = app.signIn(owner);
    Token code = app.code(owner);
    ExchangeTokens.Tokens tokens = accepted(app.redeem(code));
    world.pass(Duration.ofMinutes(10));

    assertRefused(app.redeem(code), OidcRefusal.GRANT_REUSED);

    app.assertDead(tokens);
    accepted(app.userOf(bystander.access()));
  }

  @Test
  void withoutItsVerifierACodeCanBeNeitherSpentNorUsedToRevoke() {
    Token code = app.code(owner);
    assertRefused(app.redeem(code, Optional.empty()), OidcRefusal.PKCE_MISMATCH);
    ExchangeTokens.Tokens tokens = accepted(app.redeem(code));

    assertRefused(app.redeem(code, Optional.of("v".repeat(43))), OidcRefusal.PKCE_MISMATCH);

    app.assertLive(tokens);
  }

  @Test
  void anotherClientCanNeitherUseNorSpoilACodeOrToken() {
    TestApp other = TestApp.confidential(world);
    Token code = app.code(owner);

    assertRefused(other.redeem(code), OidcRefusal.GRANT_INVALID);
    ExchangeTokens.Tokens tokens = accepted(app.redeem(code));
    assertRefused(other.refresh(tokens.refresh()), OidcRefusal.GRANT_INVALID);
    world.use(IssuedTokens.class).revoke(other.client(), tokens.refresh().text());
    accepted(app.refresh(tokens.refresh()));
  }

  @Test
  void noKindOfTokenPassesForAnother() {
    ExchangeTokens.Tokens tokens = app.signIn(owner);

    assertRefused(app.refresh(app.code(owner)), OidcRefusal.GRANT_INVALID);
    assertRefused(
        app.refresh(Token.parse(tokens.access().text()).orElseThrow()), OidcRefusal.GRANT_INVALID);
    assertRefused(app.redeem(tokens.refresh()), OidcRefusal.GRANT_INVALID);
    assertRefused(app.userOf(tokens.refresh().text()), OidcRefusal.TOKEN_INVALID);
    assertRefused(app.userOf(app.code(owner).text()), OidcRefusal.TOKEN_INVALID);
  }
}
