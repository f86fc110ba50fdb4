package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.declared.Declared;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Map;
import java.util.Optional;

/** Manages the outside providers. */
@AdminRoutes
final class ProviderController {
  private static final String PROVIDERS = "/Admin/Providers";

  private final ManageProviders providers;
  private final RemoveProvider removal;
  private final AdminActions actions;
  private final Replies replies;
  private final Site site;
  private final Declared declared;

  ProviderController(
      ManageProviders providers,
      RemoveProvider removal,
      AdminActions actions,
      Replies replies,
      Declared declared,
      Site site) {
    this.declared = declared;
    this.providers = providers;
    this.removal = removal;
    this.actions = actions;
    this.replies = replies;
    this.site = site;
  }

  @Get(PROVIDERS)
  HttpResponse<?> list(Visit visit) {
    return replies.page(visit, page(visit));
  }

  /** An empty box keeps the stored secret. */
  @Post(PROVIDERS)
  HttpResponse<?> save(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) -> {
          Form form = visit.form();
          Optional<String> secret = form.filled("Input.ClientSecret");
          return after(
              visit,
              form.has("edit")
                  ? providers.change(
                      form.get("edit"),
                      Optional.of(form.get("Input.Label")),
                      Optional.of(form.get("Input.ClientId")),
                      secret,
                      actor)
                  : providers.add(
                      new ProviderDraft(
                          form.get("Input.Id"),
                          form.get("Input.Label"),
                          form.get("Input.Issuer"),
                          form.get("Input.ClientId"),
                          secret),
                      actor));
        });
  }

  @Post(PROVIDERS + "/Remove")
  HttpResponse<?> remove(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            after(
                visit,
                providers
                    .find(visit.form().get("provider"))
                    .then(provider -> removal.remove(provider, actor))));
  }

  private MutableHttpResponse<?> after(Visit visit, Outcome<Provider> change) {
    return replies.redirectOr(
        visit,
        change,
        PROVIDERS,
        Notice.DONE,
        () ->
            page(visit)
                .with(
                    "detail",
                    change
                        .ifRefused()
                        // The page names the config file already.
                        .filter(why -> why.reason() != DeclaredRefusal.READ_ONLY)
                        .map(why -> PlainText.clip(why.detail(), 1000))
                        .orElse("")));
  }

  private Page page(Visit visit) {
    Form form = visit.form();
    Declarations declarations = declared.now();
    Optional<Provider> edited =
        providers
            .find(visit.parameter("edit"))
            .ifAccepted()
            .filter(provider -> !declarations.include(Entry.provider(provider.id())));
    Page page =
        AdminActions.page("providers", "providers")
            .with(
                "providers",
                providers.list().stream().map(provider -> row(provider, declarations)).toList())
            .with("configFile", declarations.fileOfAny(Entry.Kind.PROVIDER))
            .with("callbacks", site.callbackOf(""))
            .with("id", form.get("Input.Id"))
            .with("issuer", form.get("Input.Issuer"))
            // As just typed, or a second try would save a public client.
            .with("secret", form.get("Input.ClientSecret"))
            .with(
                "label",
                form.filled("Input.Label").or(() -> edited.map(Provider::label)).orElse(""))
            .with(
                "clientId",
                form.filled("Input.ClientId").or(() -> edited.map(Provider::clientId)).orElse(""));
    edited.ifPresent(provider -> page.with("edited", row(provider, declarations)));
    return page;
  }

  private Map<String, Object> row(Provider provider, Declarations declarations) {
    return Map.of(
        "declared",
        declarations.include(Entry.provider(provider.id())),
        "clientId",
        provider.clientId(),
        "id",
        provider.id(),
        "label",
        provider.label(),
        "issuer",
        provider.issuer(),
        "callback",
        site.callbackOf(provider.id()),
        "closing",
        provider.closing(),
        "isPublic",
        provider.isPublic());
  }
}
