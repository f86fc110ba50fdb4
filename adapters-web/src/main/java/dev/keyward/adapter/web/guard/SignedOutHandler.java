package dev.keyward.adapter.web.guard;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.request.Visits;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.common.Refusal;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.security.authentication.AuthorizationException;
import io.micronaut.security.authentication.DefaultAuthorizationExceptionHandler;
import jakarta.inject.Singleton;
import java.util.Map;

/**
 * Sends someone without a session to the login page, and back afterwards. A session that lacks the
 * role gets a 403.
 */
@Singleton
@Replaces(DefaultAuthorizationExceptionHandler.class)
final class SignedOutHandler implements ExceptionHandler<AuthorizationException, HttpResponse<?>> {
  private final Visits visits;
  private final Replies replies;
  private final Messages messages;

  SignedOutHandler(Visits visits, Replies replies, Messages messages) {
    this.visits = visits;
    this.replies = replies;
    this.messages = messages;
  }

  @Override
  public HttpResponse<?> handle(HttpRequest request, AuthorizationException refused) {
    Visit visit = visits.of(request);
    if (visit.signedIn().isPresent()) {
      return replies.problem(
          visit,
          HttpStatus.FORBIDDEN,
          visit
              .user()
              .asAdmin()
              .ifRefused()
              .orElseGet(() -> new Refusal(AdminRoleRefusal.PASSKEY_NOT_TRUSTED)));
    }
    String next = visit.mustEnrol() ? Routes.ENROL : Routes.LOGIN;
    if (request.getMethod() != HttpMethod.POST) {
      String query = request.getUri().getRawQuery();
      return replies.redirect(
          ReturnUrl.append(
              next, request.getUri().getRawPath() + (query == null ? "" : "?" + query)));
    }
    if (visit.wantsJson()) {
      return replies
          .json(Map.of("message", messages.text(RequestRefusal.SIGNED_OUT), "location", next))
          .status(HttpStatus.UNAUTHORIZED);
    }
    return replies.redirect(next);
  }
}
