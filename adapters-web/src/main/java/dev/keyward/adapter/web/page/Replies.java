package dev.keyward.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.language.PageLanguages;
import dev.keyward.adapter.web.request.Csrf;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.application.common.Time;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.ratelimit.Limit;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Builds what routes answer: pages, redirects and JSON. Every refusal that it shows is logged. */
@Singleton
public final class Replies {
  private static final MediaType HTML = new MediaType("text/html;charset=utf-8");

  private final Views views;
  private final Frame frame;
  private final PageLanguages languages;
  private final SiteCookies cookies;
  private final Time time;
  private final Csrf csrf;

  Replies(
      Views views,
      Frame frame,
      PageLanguages languages,
      SiteCookies cookies,
      Time time,
      Csrf csrf) {
    this.views = views;
    this.frame = frame;
    this.languages = languages;
    this.cookies = cookies;
    this.time = time;
    this.csrf = csrf;
  }

  public MutableHttpResponse<?> page(Visit visit, Page page) {
    MutableHttpResponse<?> response =
        worded(visit, HttpResponse.status(page.status).contentType(HTML));
    Map<String, Object> model = new HashMap<>(page.model);
    frame.fill(visit, model, response);
    if (page.refusal != null) {
      note(visit, page.refusal, response);
      model.put("error", texts(visit).text(page.refusal.reason()));
      model.put("errorField", Fields.concernedBy(page.refusal.reason()));
    }
    return response.body(
        views.render(visit, texts(visit), page, model, csrf.tokenFor(visit.browser())));
  }

  /**
   * A page that the browser leaves at once. It has no frame, so notices and follow-ups wait for the
   * next one.
   */
  public MutableHttpResponse<?> passage(Visit visit, Page page) {
    return worded(visit, HttpResponse.status(page.status).contentType(HTML))
        .body(views.render(visit, texts(visit), page, page.model, ""));
  }

  /** The usual end of a form: on to another page, or back to the form with the reason. */
  public MutableHttpResponse<?> redirectOr(
      Visit visit, Outcome<?> outcome, String location, Notice notice, Supplier<Page> form) {
    return outcome.either(
        done -> redirect(location, notice), refusal -> page(visit, form.get().refusing(refusal)));
  }

  /** Locations are relative, so they hold whatever a proxy makes of the Host header. */
  public MutableHttpResponse<?> redirect(String location) {
    return HttpResponse.status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, location);
  }

  public MutableHttpResponse<?> redirect(String location, Notice notice) {
    return redirect(location)
        .cookie(cookies.of(Notice.COOKIE, notice.name()).maxAge(Duration.ofMinutes(1)));
  }

  public MutableHttpResponse<?> followedBy(FollowUp step, MutableHttpResponse<?> response) {
    return response.cookie(cookies.of(FollowUp.COOKIE, step.name()));
  }

  public MutableHttpResponse<?> json(Object body) {
    return HttpResponse.ok(body).contentType(MediaType.APPLICATION_JSON_TYPE);
  }

  public MutableHttpResponse<?> jsonRefusal(Visit visit, HttpStatus status, Refusal refusal) {
    return note(
        visit,
        refusal,
        json(Map.of(
                "error",
                refusal.reason().shownAs().code(),
                "message",
                texts(visit).text(refusal.reason())))
            .status(status));
  }

  public MutableHttpResponse<?> textRefusal(Visit visit, HttpStatus status, Refusal refusal) {
    return note(
        visit,
        refusal,
        HttpResponse.status(status)
            .contentType("text/plain;charset=utf-8")
            .body(texts(visit).text(refusal.reason()).getBytes(UTF_8)));
  }

  /** A refusal that has no form to return to. */
  public MutableHttpResponse<?> problem(Visit visit, HttpStatus status, Refusal refusal) {
    return visit.wantsJson()
        ? jsonRefusal(visit, status, refusal)
        : note(
            visit,
            refusal,
            problemPage(
                visit,
                status,
                texts(visit).text("page.problem.refused.title"),
                texts(visit).text(refusal.reason())));
  }

  public MutableHttpResponse<?> problemPage(
      Visit visit, HttpStatus status, String title, String explanation) {
    return page(
        visit,
        Page.of("page/problem")
            .status(status)
            .with("title", title)
            .with("explanation", explanation));
  }

  private Texts texts(Visit visit) {
    return languages.textsFor(visit.request());
  }

  private MutableHttpResponse<?> worded(Visit visit, MutableHttpResponse<?> response) {
    response.getHeaders().set(HttpHeaders.CONTENT_LANGUAGE, texts(visit).language().tag());
    response.getHeaders().set(HttpHeaders.VARY, "Accept-Language, Cookie");
    return response;
  }

  private MutableHttpResponse<?> note(
      Visit visit, Refusal refusal, MutableHttpResponse<?> response) {
    RefusalLog.write(visit, refusal);
    worded(visit, response);
    if (refusal.reason() instanceof Limit limit) {
      Instant now = time.now();
      long seconds = Duration.between(now, limit.windowEnd(now)).toSeconds() + 1;
      response
          .status(HttpStatus.TOO_MANY_REQUESTS)
          .header(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
    }
    return response;
  }
}
