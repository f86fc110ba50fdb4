package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "client", description = "Register apps that sign in through OpenID Connect.")
final class ClientCommands {
  private final Terminal terminal;

  ClientCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "add", description = "Register an app. Its secret is printed this once.")
  int add(
      @Option(
              names = "--name",
              required = true,
              paramLabel = "NAME",
              description = "What users see.")
          String name,
      @Option(
              names = "--redirect-uri",
              required = true,
              paramLabel = "URI",
              description = "Matched exactly; may be repeated.")
          List<String> redirectUris,
      @Option(
              names = "--logout-uri",
              paramLabel = "URI",
              description = "Another address to return to after logout; may be repeated.")
          @Nullable List<String> logoutUris,
      @Option(
              names = "--group",
              paramLabel = "GROUP",
              description = "Admit only members; may be repeated.")
          @Nullable List<String> groups,
      @Option(
              names = "--public",
              description = "For a browser or native app: no secret, PKCE required.")
          boolean isPublic) {
    ManageClients.Draft draft =
        new ManageClients.Draft(
            name, redirectUris, Terminal.orNone(logoutUris), Terminal.orNone(groups), isPublic);
    return terminal.run(
        beans ->
            beans
                .getBean(ManageClients.class)
                .add(draft, Actor.COMMAND_LINE)
                .map(added -> credentials(added, beans.getBean(Site.class))));
  }

  @Command(name = "list", description = "List the apps.")
  int list() {
    return terminal.run(
        beans ->
            Outcome.accepted(
                beans.getBean(ManageClients.class).list().stream()
                    .map(app -> summary(app.client()))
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

  private static Result summary(Client client) {
    return new Result()
        .with("client_id", client.id().text())
        .with("name", client.name())
        .with("public", client.isPublic())
        .with("groups", GroupName.sorted(client.audience().groups()))
        .with("redirect_uris", client.redirectUris().all())
        .with("logout_uris", client.logoutUris().all());
  }
}
