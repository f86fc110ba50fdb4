package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** Starts the two ceremonies of the HTTP contract. */
@PageRoutes
final class OptionsController {
  private final AddPasskey addPasskey;
  private final PasskeySignIn signIn;
  private final OptionsReplies options;
  private final ExecutorService blocking;

  OptionsController(
      AddPasskey addPasskey,
      PasskeySignIn signIn,
      OptionsReplies options,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.addPasskey = addPasskey;
    this.signIn = signIn;
    this.options = options;
    this.blocking = blocking;
  }

  @Post("/Account/PasskeyCreationOptions")
  @OpenToEnrol
  @Secured(SecurityRule.IS_AUTHENTICATED)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> creation(Visit visit) {
    return options.creationOn(
        Routes.PASSKEYS,
        visit,
        addPasskey.start(visit.user(), AddPasskey.Way.PROMPTED, visit.browser()));
  }

  /**
   * Only a typed address needs the database, and so a thread that may block. Half an address counts
   * as none.
   */
  @Post("/Account/PasskeyRequestOptions")
  @Secured(SecurityRule.IS_ANONYMOUS)
  CompletableFuture<HttpResponse<?>> request(Visit visit) {
    return Optional.of(Inputs.username(visit.query()))
        .filter(typed -> !typed.isEmpty())
        .flatMap(typed -> EmailAddress.parse(typed).ifAccepted())
        .map(
            email ->
                CompletableFuture.supplyAsync(() -> signIn.start(visit.browser(), email), blocking))
        .orElseGet(() -> CompletableFuture.completedFuture(signIn.start(visit.browser())))
        .thenApply(started -> options.request(visit, Outcome.accepted(started)));
  }
}
