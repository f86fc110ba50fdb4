package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.declared.Declared;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.declared.Entry;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;

/** Changes one app. */
@AdminRoutes
final class ClientEditController {
  private static final String EDIT = ClientController.APPS + "/Edit";

  private final ManageClients clients;
  private final AppWarnings warnings;
  private final AdminActions actions;
  private final Replies replies;
  private final GroupPicker picker;
  private final Declared declared;

  ClientEditController(
      ManageClients clients,
      AppWarnings warnings,
      AdminActions actions,
      Replies replies,
      GroupPicker picker,
      Declared declared) {
    this.declared = declared;
    this.clients = clients;
    this.warnings = warnings;
    this.actions = actions;
    this.replies = replies;
    this.picker = picker;
  }

  static String address(ClientId id) {
    return Routes.withQuery(EDIT, "app", id.text());
  }

  @Get(EDIT)
  HttpResponse<?> show(Visit visit) {
    return withApp(visit, app -> replies.page(visit, page(app, ManageClients.Draft.of(app))));
  }

  @Post(EDIT)
  HttpResponse<?> save(Visit asked) {
    return actions.perform(asked, (visit, actor) -> withApp(visit, app -> edit(visit, app, actor)));
  }

  /** A form from before another admin's change would undo it, and with it perhaps a requirement. */
  private MutableHttpResponse<?> edit(Visit visit, App app, Actor actor) {
    // The use case refuses a declared app, and has the better reason.
    boolean isDeclared = !configFileOf(app).isEmpty();
    if (!isDeclared && !visit.form().get("seen").equals(fingerprint(app))) {
      return replies.page(
          visit,
          page(app, ManageClients.Draft.of(app))
              .refusing(new Refusal(ClientRefusal.CHANGED_MEANWHILE)));
    }
    ClientId id = app.client().id();
    ManageClients.Draft typed = ClientForm.read(visit.form(), app.client().isPublic());
    return replies.redirectOr(
        visit,
        clients.edit(id, before -> typed, actor),
        address(id),
        Notice.DONE,
        () -> page(app, isDeclared ? ManageClients.Draft.of(app) : typed));
  }

  private MutableHttpResponse<?> withApp(Visit visit, Function<App, MutableHttpResponse<?>> reply) {
    return clients
        .find(new ClientId(visit.parameter("app")))
        .either(reply, refusal -> replies.problem(visit, HttpStatus.NOT_FOUND, refusal));
  }

  private Page page(App app, ManageClients.Draft shown) {
    return picker
        .addTo(AdminActions.page("app", "apps"), String.join(",", shown.groups()))
        .with("valuesUrl", ClientController.address(app.client().id()))
        .with("id", app.client().id().text())
        .with("name", app.client().name())
        .with("seen", fingerprint(app))
        .with("configFile", configFileOf(app))
        .with("warnings", warnings.about(app))
        .with("typed", ClientForm.view(shown));
  }

  private String configFileOf(App app) {
    return declared.now().fileOf(Entry.app(app.client().id().text()));
  }

  /** The same on every node: a set's order is not. */
  private static String fingerprint(App app) {
    ManageClients.Draft stored = ManageClients.Draft.of(app);
    AppOptions options = stored.options();
    return Bytes.utf8(
            List.of(
                    stored.name(),
                    stored.redirectUris(),
                    stored.logoutUris(),
                    stored.groups(),
                    options.claims(),
                    options.requirement(),
                    new TreeSet<>(options.switches()),
                    options.backChannelLogoutUri(),
                    options.tokenAudience(),
                    options.apiScopes())
                .toString())
        .sha256()
        .toBase64Url();
  }
}
