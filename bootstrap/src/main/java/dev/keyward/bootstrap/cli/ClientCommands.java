package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.admin.AppWarnings;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import io.micronaut.context.BeanLocator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "client", description = "Register apps that sign in through OpenID Connect.")
final class ClientCommands {
  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  ClientCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "add", description = "Register an app. Its secret is printed this once.")
  int add(@Mixin ClientOptions options) {
    if (options.name == null || options.lacksRedirectUri()) {
      throw new CommandLine.ParameterException(
          Objects.requireNonNull(spec).subcommands().get("add"),
          "Missing required option: "
              + (options.name == null ? "'--name=NAME'" : "'--redirect-uri=URI'"));
    }
    ManageClients.Draft draft =
        options.over(
            new ManageClients.Draft("", List.of(), List.of(), List.of(), /* isPublic= */ false));
    return terminal.run(
        beans ->
            beans
                .getBean(ManageClients.class)
                .add(draft, Actor.COMMAND_LINE)
                .map(
                    added -> {
                      warnOf(added.app(), beans);
                      return credentials(added, beans.getBean(Site.class));
                    }));
  }

  @Command(
      name = "set",
      description =
          "Change an app. Its id, secret and tokens stay. A repeated option replaces the whole list.")
  int set(
      @Parameters(paramLabel = "CLIENT_ID") String id,
      @Mixin ClientOptions options,
      @Option(names = "--no-groups", description = "Admit every user.") boolean noGroups,
      @Option(names = "--no-scopes", description = "Leave it no scopes of its own.")
          boolean noScopes) {
    if (noGroups && options.groups == null) {
      options.groups = List.of();
    }
    if (noScopes && options.scopes == null) {
      options.scopes = List.of();
    }
    return terminal.run(
        beans ->
            beans
                .getBean(ManageClients.class)
                .edit(new ClientId(id), options::over, Actor.COMMAND_LINE)
                .map(
                    app -> {
                      warnOf(app, beans);
                      return details(app);
                    }));
  }

  @Command(name = "show", description = "Show all of an app's settings.")
  int show(@Parameters(paramLabel = "CLIENT_ID") String id) {
    return terminal.run(
        beans ->
            beans.getBean(ManageClients.class).find(new ClientId(id)).map(ClientCommands::details));
  }

  @Command(name = "list", description = "List the apps.")
  int list() {
    return terminal.run(
        beans ->
            Outcome.accepted(
                beans.getBean(ManageClients.class).list().stream()
                    .map(ClientCommands::summary)
                    .toList()));
  }

  @Command(
      name = "rotate-secret",
      description = "Print a new secret. The old one stops working at once.")
  int rotateSecret(@Parameters(paramLabel = "CLIENT_ID") String id) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageClients.class)
                .rotateSecret(new ClientId(id), Actor.COMMAND_LINE)
                .map(rotated -> credentials(rotated, beans.getBean(Site.class))));
  }

  @Command(name = "remove", description = "Remove an app and cancel its tokens.")
  int remove(@Parameters(paramLabel = "CLIENT_ID") String id) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageClients.class)
                .remove(new ClientId(id), Actor.COMMAND_LINE)
                .map(client -> new Result().with("removed", client.name())));
  }

  private static Result credentials(ManageClients.Registered registered, Site site) {
    Result result =
        new Result()
            .with("issuer", site.origin())
            .with("client_id", registered.client().id().text());
    registered.secret().ifPresent(secret -> result.with("client_secret", secret.text()));
    return result;
  }

  private void warnOf(App app, BeanLocator beans) {
    beans.getBean(AppWarnings.class).about(app).forEach(terminal::remark);
  }

  private static Result details(App app) {
    AppOptions options = app.options();
    return summary(app)
        .with("claims", Choices.text(options.claims()))
        .with("switches", options.switches().stream().map(Choices::text).sorted().toList())
        .with("backchannel_logout_uri", options.backChannelLogoutUri())
        .with("home_url", options.homeUrl())
        .with("audience", options.audienceOf(app.client().id()))
        .with("scopes", options.apiScopes());
  }

  private static Result summary(App app) {
    Client client = app.client();
    return new Result()
        .with("client_id", client.id().text())
        .with("name", client.name())
        .with("public", client.isPublic())
        .with("groups", GroupName.sorted(client.audience().groups()))
        .with("redirect_uris", client.redirectUris().all())
        .with("logout_uris", client.logoutUris().all())
        .with("require", Choices.text(app.options().requirement()));
  }
}
