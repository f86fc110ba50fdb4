package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.oidc.ProviderAddresses;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import java.util.Map;

/** Manages the apps of OpenID Connect, and the key that signs for them. */
@AdminRoutes
final class ClientController {
  static final String APPS = "/Admin/Apps";

  private final ManageClients clients;
  private final SigningKeys keys;
  private final AdminActions actions;
  private final Replies replies;
  private final GroupPicker picker;
  private final Site site;
  private final AppWarnings warnings;
  private final Declared declared;

  ClientController(
      ManageClients clients,
      SigningKeys keys,
      AdminActions actions,
      Replies replies,
      AppWarnings warnings,
      GroupPicker picker,
      Declared declared,
      Site site) {
    this.declared = declared;
    this.clients = clients;
    this.keys = keys;
    this.actions = actions;
    this.replies = replies;
    this.picker = picker;
    this.site = site;
    this.warnings = warnings;
  }

  static String address(ClientId id) {
    return APPS + "/" + id.text();
  }

  @Get(APPS)
  HttpResponse<?> list(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Get(APPS + "/{id}")
  HttpResponse<?> show(Visit visit, @PathVariable String id) {
    return clients
        .find(new ClientId(id))
        .either(
            app -> replies.page(visit, values(app, "")),
            refusal -> replies.problem(visit, HttpStatus.NOT_FOUND, refusal));
  }

  @Post(APPS)
  HttpResponse<?> add(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) -> {
          ManageClients.Draft draft = draft(visit.form());
          // Reloading the page that shows the secret posts the form again.
          return clients.list().stream()
              .filter(app -> isAsDrafted(app.client(), draft))
              .findFirst()
              .<MutableHttpResponse<?>>map(
                  app -> replies.redirect(APPS + "/" + app.client().id().text()))
              .orElseGet(() -> credentials(visit, clients.add(draft, actor)));
        });
  }

  private static boolean isAsDrafted(Client app, ManageClients.Draft draft) {
    return app.name().equals(draft.name().strip())
        && app.isPublic() == draft.isPublic()
        && app.redirectUris().all().equals(draft.redirectUris());
  }

  @Post(APPS + "/RotateSecret")
  HttpResponse<?> rotateSecret(Visit asked) {
    return actions.perform(
        asked, (visit, actor) -> credentials(visit, clients.rotateSecret(idIn(visit), actor)));
  }

  @Post(APPS + "/Remove")
  HttpResponse<?> remove(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            replies.redirectOr(
                visit, clients.remove(idIn(visit), actor), APPS, Notice.DONE, () -> page(visit)));
  }

  @Post(APPS + "/RotateKey")
  HttpResponse<?> rotateKey(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) -> {
          keys.rotate(actor);
          return replies.redirect(APPS, Notice.DONE);
        });
  }

  private MutableHttpResponse<?> credentials(
      Visit visit, Outcome<ManageClients.Registered> outcome) {
    return replies.page(
        visit,
        outcome.either(
            registered -> values(registered.app(), registered.secret().map(Token::text).orElse("")),
            refusal -> page(visit).refusing(refusal)));
  }

  private Page values(App app, String newSecret) {
    Declarations declarations = declared.now();
    return AdminActions.page("credentials", "apps")
        .with("app", view(app, declarations))
        .with("configFile", declarations.fileOf(Entry.app(app.client().id().text())))
        .with("warnings", warnings.about(app))
        .with("secret", newSecret)
        .with("discovery", ProviderAddresses.discovery(site))
        .with("endpoints", ProviderAddresses.endpoints(site, app))
        .with("logoutUris", app.client().logoutUris().all());
  }

  private Page page(Visit visit) {
    Declarations declarations = declared.now();
    return picker
        .addTo(AdminActions.page("apps", "apps"), GroupPicker.text(visit.form()))
        .with("apps", clients.list().stream().map(app -> view(app, declarations)).toList())
        .with("configFile", declarations.fileOfAny(Entry.Kind.APP))
        .with("typed", ClientForm.view(draft(visit.form())));
  }

  private static ManageClients.Draft draft(Form form) {
    return ClientForm.read(form, form.isOn("Input.Public"));
  }

  private static ClientId idIn(Visit visit) {
    return new ClientId(visit.form().get("app"));
  }

  private static Map<String, Object> view(App app, Declarations declarations) {
    Client client = app.client();
    return Map.of(
        "declared",
        declarations.include(Entry.app(client.id().text())),
        "url",
        ClientEditController.address(client.id()),
        "valuesUrl",
        address(client.id()),
        "requiresPasskey",
        app.options().requirement() == Requirement.PASSKEY,
        "id",
        client.id().text(),
        "name",
        client.name(),
        "isPublic",
        client.isPublic(),
        "uris",
        client.redirectUris().all(),
        "groups",
        GroupName.listed(client.audience().groups()));
  }
}
