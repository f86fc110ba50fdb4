package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.bootstrap.settings.SecretFile;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import io.micronaut.context.ApplicationContext;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "provider",
    description = "Manage the outside OpenID Connect providers that people can log in with.")
final class ProviderCommands {
  private static final String LABEL = "The name on its button.";
  private static final String CLIENT_ID = "The id that the provider has given Keyward.";
  private static final String SECRET_FILE = "A file that holds the client secret.";

  private final Terminal terminal;

  ProviderCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "add",
      description = "Add a provider, and print the redirect URI to register there.")
  int add(
      @Parameters(paramLabel = "ID", description = "Its name in that URI, such as google.")
          String id,
      @Option(
              names = "--issuer",
              required = true,
              paramLabel = "URL",
              description = "Such as https://accounts.google.com.")
          String issuer,
      @Option(names = "--client-id", required = true, paramLabel = "TEXT", description = CLIENT_ID)
          String clientId,
      @Option(
              names = "--client-secret-file",
              paramLabel = "FILE",
              description = SECRET_FILE + " Leave it out for a public client.")
          @Nullable Path secretFile,
      @Option(
              names = "--label",
              paramLabel = "TEXT",
              description = LABEL + " By default, the ID as typed.")
          @Nullable String label) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageProviders.class)
                .add(
                    new ProviderDraft(
                        id,
                        Objects.requireNonNullElse(label, id),
                        issuer,
                        clientId,
                        secretIn(secretFile)),
                    Actor.COMMAND_LINE)
                .map(provider -> summary(provider, beans)));
  }

  @Command(name = "set", description = "Change a provider. What is not given stays.")
  int set(
      @Parameters(paramLabel = "ID") String id,
      @Option(names = "--client-id", paramLabel = "TEXT", description = CLIENT_ID)
          @Nullable String clientId,
      @Option(names = "--client-secret-file", paramLabel = "FILE", description = SECRET_FILE)
          @Nullable Path secretFile,
      @Option(names = "--label", paramLabel = "TEXT", description = LABEL) @Nullable String label) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageProviders.class)
                .change(
                    id,
                    Optional.ofNullable(label),
                    Optional.ofNullable(clientId),
                    secretIn(secretFile),
                    Actor.COMMAND_LINE)
                .map(provider -> summary(provider, beans)));
  }

  @Command(name = "list", description = "List the providers.")
  int list() {
    return terminal.run(
        beans ->
            Outcome.accepted(
                beans.getBean(ManageProviders.class).list().stream()
                    .map(provider -> summary(provider, beans))
                    .toList()));
  }

  @Command(
      name = "remove",
      description =
          "Remove a provider, and end the sessions that came from it. Its logins stay linked, but open nothing.")
  int remove(@Parameters(paramLabel = "ID") String id) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageProviders.class)
                .find(id)
                .then(
                    provider ->
                        beans.getBean(RemoveProvider.class).remove(provider, Actor.COMMAND_LINE))
                .map(provider -> new Result().with("removed", provider.id())));
  }

  private static Optional<String> secretIn(@Nullable Path file) {
    return Optional.ofNullable(file).map(given -> SecretFile.read("--client-secret-file", given));
  }

  private static Result summary(Provider provider, ApplicationContext beans) {
    return new Result()
        .with("id", provider.id())
        .with("label", provider.label())
        .with("issuer", provider.issuer())
        .with("client_id", provider.clientId())
        .with("has_secret", !provider.isPublic())
        .with("redirect_uri", beans.getBean(Site.class).callbackOf(provider.id()))
        .with("status", provider.closing() ? "half removed" : "open");
  }
}
