package dev.keyward.application.client;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.Declared;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.client.RedirectUris;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.declared.Entry;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Registers, changes and removes apps. A secret is returned once and stored only as a digest. */
public final class ManageClients {
  /** An app as the operator describes it. */
  public record Draft(
      String name,
      List<String> redirectUris,
      List<String> logoutUris,
      List<String> groups,
      boolean isPublic,
      AppOptions options) {
    public Draft(
        String name,
        List<String> redirectUris,
        List<String> logoutUris,
        List<String> groups,
        boolean isPublic) {
      this(name, redirectUris, logoutUris, groups, isPublic, AppOptions.DEFAULT);
    }

    public static Draft of(App app) {
      Client client = app.client();
      return new Draft(
          client.name(),
          client.redirectUris().all(),
          client.logoutUris().all(),
          GroupName.sorted(client.audience().groups()),
          client.isPublic(),
          app.options());
    }
  }

  /** An app, and its new secret unless it is public. */
  public record Registered(App app, Optional<Token> secret) {
    public Client client() {
      return app.client();
    }
  }

  private final ClientStore clients;
  private final AppOptionsStore options;
  private final ServiceTokenStore serviceTokens;
  private final Declared declared;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Randomness randomness;

  public ManageClients(
      ClientStore clients,
      AppOptionsStore options,
      ServiceTokenStore serviceTokens,
      Declared declared,
      AuditLog audit,
      Transactions transactions,
      Randomness randomness) {
    this.clients = clients;
    this.options = options;
    this.serviceTokens = serviceTokens;
    this.declared = declared;
    this.audit = audit;
    this.transactions = transactions;
    this.randomness = randomness;
  }

  public Outcome<Registered> add(Draft draft, Actor actor) {
    return transactions.attempt(
        steps -> {
          Optional<Token> secret =
              draft.isPublic() ? Optional.empty() : Optional.of(randomness.token());
          App app =
              steps.take(
                  describe(
                      new ClientId(randomness.uuid().toString()),
                      secret.map(Token::digest),
                      draft));
          return new Registered(addAsIs(app, actor), secret);
        });
  }

  /**
   * For a {@linkplain #describe described} app whose id and secret were chosen. The id must be
   * free.
   */
  public App addAsIs(App app, Actor actor) {
    return transactions.run(
        () -> {
          // First, so that an app whose client is kept elsewhere never runs without its
          // requirement.
          options.save(app.client().id(), app.options());
          clients.add(app.client());
          audit.write(EventKind.CLIENT_ADDED, app.client().name(), actor);
          return app;
        });
  }

  /**
   * The id, the secret and the tokens stay. Tokens that the new terms would not have given stop
   * working.
   */
  public Outcome<App> edit(ClientId id, UnaryOperator<Draft> change, Actor actor) {
    return onApp(
        id,
        actor,
        (steps, before) -> {
          Draft draft = change.apply(Draft.of(before));
          steps.require(
              draft.isPublic() == before.client().isPublic(), ClientRefusal.KIND_IS_FIXED);
          App app = steps.take(describe(id, before.client().secretDigest(), draft));
          options.save(id, app.options());
          clients.update(app.client());
          audit.write(EventKind.CLIENT_CHANGED, app.client().name(), actor);
          return app;
        });
  }

  public List<App> list() {
    return clients.all().stream()
        .sorted(Comparator.comparing(Client::name, String.CASE_INSENSITIVE_ORDER))
        .map(this::withOptions)
        .toList();
  }

  public Outcome<App> find(ClientId id) {
    return Outcome.of(steps -> withOptions(steps.take(clients.find(id), ClientRefusal.UNKNOWN)));
  }

  /**
   * The old secret stops working at once, with the tokens that it alone obtained. Users' tokens
   * stay good.
   */
  public Outcome<Registered> rotateSecret(ClientId id, Actor actor) {
    Token secret = randomness.token();
    return replaceSecret(id, secret.digest(), actor)
        .map(app -> new Registered(app, Optional.of(secret)));
  }

  /** Like {@link #rotateSecret}, with a secret that was chosen. */
  public Outcome<App> replaceSecret(ClientId id, Bytes digest, Actor actor) {
    return onApp(
        id,
        actor,
        (steps, app) -> {
          steps.require(!app.client().isPublic(), ClientRefusal.HAS_NO_SECRET);
          Client client = app.client().withSecretDigest(Optional.of(digest));
          clients.update(client);
          // Deleted, since a chosen secret may come back.
          serviceTokens.removeAllOf(id);
          audit.write(EventKind.CLIENT_SECRET_ROTATED, client.name(), actor);
          return new App(client, app.options());
        });
  }

  public Outcome<Client> remove(ClientId id, Actor actor) {
    return onApp(
        id,
        actor,
        (steps, app) -> {
          clients.remove(id);
          options.remove(id);
          serviceTokens.removeAllOf(id);
          audit.write(EventKind.CLIENT_REMOVED, app.client().name(), actor);
          return app.client();
        });
  }

  /**
   * The options' lock stands for the client's too, so that an edit cannot bring an old secret back.
   */
  private <T> Outcome<T> onApp(ClientId id, Actor actor, BiFunction<Steps, App, T> change) {
    return transactions.attempt(
        steps -> {
          steps.take(clients.find(id), ClientRefusal.UNKNOWN);
          steps.take(declared.allowChange(Entry.app(id.text()), actor));
          AppOptions locked = options.lock(id, AppOptions.AS_FIRST_RELEASED);
          return change.apply(
              steps, new App(steps.take(clients.find(id), ClientRefusal.UNKNOWN), locked));
        });
  }

  private App withOptions(Client client) {
    return new App(client, options.find(client.id()).orElse(AppOptions.AS_FIRST_RELEASED));
  }

  /** Checks a draft, and stores nothing. */
  public static Outcome<App> describe(ClientId id, Optional<Bytes> secretDigest, Draft draft) {
    return Outcome.of(
        steps -> {
          String name = draft.name().strip();
          steps.require(
              !name.isEmpty() && name.equals(PlainText.clip(name, Client.MAX_NAME_LENGTH)),
              ClientRefusal.NAME_INVALID);
          boolean plainHttp = draft.options().allow(AppSwitch.PLAIN_HTTP);
          Client client =
              new Client(
                  id,
                  name,
                  secretDigest,
                  steps.take(RedirectUris.parse(draft.redirectUris(), plainHttp)),
                  steps.take(RedirectUris.parse(draft.logoutUris(), plainHttp)),
                  new Audience(steps.take(GroupName.parseAll(draft.groups()))));
          return new App(client, steps.take(draft.options().fitting(client)));
        });
  }
}
