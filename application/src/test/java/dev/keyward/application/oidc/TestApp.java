package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A registered app in a {@link World}, and the calls that it makes. */
public record TestApp(World world, Client client) {
  static final String CALLBACK = "https://app.example.org/callback";
  static final String GOODBYE = "https://app.example.org/goodbye";

  // The example of RFC 7636, appendix B.
  static final Optional<String> VERIFIER =
      Optional.of("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk");
  static final Optional<String> CHALLENGE =
      Optional.of("E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM");
  public static final CodeTerms TERMS = new CodeTerms(CALLBACK, CHALLENGE, Optional.of("nonce"));

  public static TestApp confidential(World world, String... groups) {
    return add(
        world,
        new ManageClients.Draft(
            "Wiki", List.of(CALLBACK), List.of(GOODBYE), List.of(groups), /* isPublic= */ false));
  }

  public static TestApp withoutSecret(World world) {
    return add(
        world,
        new ManageClients.Draft(
            "Notes", List.of(CALLBACK), List.of(), List.of(), /* isPublic= */ true));
  }

  private static TestApp add(World world, ManageClients.Draft draft) {
    return new TestApp(
        world, accepted(world.use(ManageClients.class).add(draft, Actor.COMMAND_LINE)).client());
  }

  public Outcome<Token> authorize(Person person, AuthorizationRequest request) {
    return world
        .use(Authorize.class)
        .issueCode(client, request, Optional.of(person.user()), person.browser);
  }

  public Outcome<Token> authorize(Person person, CodeTerms terms) {
    return authorize(
        person,
        new AuthorizationRequest(Set.of(Scope.OPENID), terms, Instant.EPOCH, Optional.empty()));
  }

  public Token code(Person person) {
    return accepted(authorize(person, TERMS));
  }

  public Outcome<ExchangeTokens.Tokens> redeem(Token code) {
    return redeem(code, VERIFIER);
  }

  public Outcome<ExchangeTokens.Tokens> redeem(Token code, Optional<String> verifier) {
    return world.use(ExchangeTokens.class).redeem(client, code.text(), CALLBACK, verifier);
  }

  public ExchangeTokens.Tokens signIn(Person person) {
    return accepted(redeem(code(person)));
  }

  public Outcome<ExchangeTokens.Tokens> refresh(Token token) {
    return world.use(ExchangeTokens.class).refresh(client, token.text(), Set.of());
  }

  public Outcome<Map<String, Object>> userOf(AccessToken token) {
    return userOf(token.text());
  }

  public Outcome<Map<String, Object>> userOf(String token) {
    return world.use(IssuedTokens.class).userOf(token);
  }

  /** The same app, after the operator has given it these options. */
  public TestApp with(AppOptions options) {
    accepted(
        world
            .use(ManageClients.class)
            .edit(
                client.id(),
                old ->
                    new ManageClients.Draft(
                        old.name(),
                        old.redirectUris(),
                        old.logoutUris(),
                        old.groups(),
                        old.isPublic(),
                        options),
                Actor.COMMAND_LINE));
    return this;
  }

  public TestApp with(AppSwitch... switches) {
    return with(
        new AppOptions(
            ClaimRelease.ALL,
            Requirement.NONE,
            Set.of(switches),
            "",
            "",
            List.of("read", "write")));
  }

  public TestApp releasing(ClaimRelease claims) {
    return with(new AppOptions(claims, Requirement.NONE, Set.of(), "", "", List.of()));
  }

  public TestApp requiringPasskey() {
    return with(new AppOptions(ClaimRelease.ALL, Requirement.PASSKEY, Set.of(), "", "", List.of()));
  }

  public Map<String, Object> claimsIn(ExchangeTokens.Tokens tokens) {
    return world.use(FakeSigner.class).contentOf(tokens.idToken()).token().claims();
  }

  public Optional<Map<String, Object>> introspect(String token) {
    return accepted(world.use(IssuedTokens.class).introspect(client, token));
  }

  public void assertDead(ExchangeTokens.Tokens tokens) {
    World.assertRefused(userOf(tokens.access()), OidcRefusal.TOKEN_INVALID);
    World.assertRefused(refresh(tokens.refresh()), OidcRefusal.GRANT_INVALID);
  }

  public Outcome<Token> codeFor(SignedIn user, Scope... scopes) {
    return world
        .use(Authorize.class)
        .issueCode(
            client,
            new AuthorizationRequest(Set.of(scopes), TERMS, Instant.EPOCH, Optional.empty()),
            Optional.of(user),
            world.newBrowser());
  }

  public ExchangeTokens.Tokens tokensFor(SignedIn user, Scope... scopes) {
    return accepted(redeem(accepted(codeFor(user, scopes))));
  }

  public void assertLive(ExchangeTokens.Tokens tokens) {
    accepted(userOf(tokens.access()));
  }
}
