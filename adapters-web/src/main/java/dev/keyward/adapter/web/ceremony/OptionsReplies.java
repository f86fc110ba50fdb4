package dev.keyward.adapter.web.ceremony;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.session.SessionRefusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.util.Map;

/** Answers the element's request for options. */
@Singleton
public final class OptionsReplies {
  private final Replies replies;

  OptionsReplies(Replies replies) {
    this.replies = replies;
  }

  public HttpResponse<?> request(Visit visit, Outcome<RequestOptions> options) {
    return reply(visit, options.map(OptionsJson::of));
  }

  public HttpResponse<?> creation(Visit visit, Outcome<CreationOptions> options) {
    return reply(visit, options.map(OptionsJson::of));
  }

  /**
   * Where the sign-in is too old or too weak, leads through another and back to the page, which
   * then starts over.
   */
  public HttpResponse<?> creationOn(String page, Visit visit, Outcome<CreationOptions> options) {
    String location =
        ReturnUrl.append(
            Routes.CONFIRM_IDENTITY, page + (page.contains("?") ? "&" : "?") + CeremonyForm.START);
    return options
        .ifRefused()
        .map(Refusal::reason)
        .filter(
            reason ->
                reason == SessionRefusal.NOT_RECENT
                    || reason == SessionRefusal.TRUSTED_PASSKEY_NEEDED)
        .<HttpResponse<?>>map(
            reason ->
                replies
                    .json(Map.of("error", reason.code(), "location", location))
                    .status(HttpStatus.FORBIDDEN))
        .orElseGet(() -> creation(visit, options));
  }

  private HttpResponse<?> reply(Visit visit, Outcome<Map<String, Object>> options) {
    return options.either(
        replies::json, refusal -> replies.jsonRefusal(visit, HttpStatus.BAD_REQUEST, refusal));
  }
}
