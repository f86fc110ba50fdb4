package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.session.SessionRefusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

/**
 * Asks "is it you?" in the middle of a form, and then carries on with it. The interrupted form
 * travels encrypted in the asking one, which posts to the same route.
 */
@Singleton
public final class IdentityCheck {
  private static final String INTERRUPTED = "interrupted";

  private final SensitiveChanges changes;
  private final IdentityQuestion question;
  private final SessionCookie sessionCookie;
  private final Sealer sealer;
  private final Replies replies;

  IdentityCheck(
      SensitiveChanges changes,
      IdentityQuestion question,
      SessionCookie sessionCookie,
      Sealer sealer,
      Replies replies) {
    this.changes = changes;
    this.question = question;
    this.sessionCookie = sessionCookie;
    this.sealer = sealer;
    this.replies = replies;
  }

  /** The action must read the visit that it is given. */
  public MutableHttpResponse<?> before(
      Visit visit, Function<Visit, MutableHttpResponse<?>> action) {
    if (!visit.form().has(INTERRUPTED)) {
      return changes
          .permit(visit.user())
          .either(
              recent -> action.apply(visit),
              stale -> replies.page(visit, ask(visit, visit.form())));
    }
    return interruptedForm(visit)
        .<MutableHttpResponse<?>>map(
            form ->
                question.answer(
                    visit,
                    admission ->
                        sessionCookie.begin(
                            visit, admission, () -> action.apply(visit.withForm(form))),
                    next -> replies.page(visit, carrying(visit, form, next))))
        .orElseGet(
            () ->
                replies.problem(
                    visit, HttpStatus.BAD_REQUEST, new Refusal(RequestRefusal.FORM_MALFORMED)));
  }

  /** Whether a change needs a trusted passkey, which this session did not begin with. */
  public boolean wouldInsistOnPasskey(Visit visit) {
    return changes
        .permit(visit.user())
        .ifRefused()
        .filter(why -> why.reason() == SessionRefusal.TRUSTED_PASSKEY_NEEDED)
        .isPresent();
  }

  Page ask(Visit visit, Form interrupted) {
    return carrying(visit, interrupted, question.first(visit));
  }

  private Page carrying(Visit visit, Form interrupted, Page page) {
    return page.with("action", visit.request().getPath())
        .with("cameFrom", cameFrom(visit, interrupted))
        .with(
            INTERRUPTED,
            sealer.seal(Bytes.utf8(interrupted.encoded()), context(visit)).toBase64Url());
  }

  /**
   * No form survives a trip to an outside provider, so that leads back to its page. Whoever follows
   * this checks it.
   */
  private static String cameFrom(Visit visit, Form interrupted) {
    return interrupted
        .filled(ReturnUrl.PARAMETER)
        .or(
            () ->
                visit
                    .request()
                    .getHeaders()
                    .findFirst(HttpHeaders.REFERER)
                    .filter(page -> !visit.form().has(INTERRUPTED)))
        .orElse(Routes.PASSKEYS);
  }

  private Optional<Form> interruptedForm(Visit visit) {
    return Bytes.fromBase64Url(visit.form().get(INTERRUPTED))
        .flatMap(bytes -> sealer.open(bytes, context(visit)))
        .map(Bytes::toUtf8)
        .flatMap(Form::parse);
  }

  private static String context(Visit visit) {
    return "form of " + visit.user().id() + " for " + visit.request().getPath();
  }
}
