package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.waysin.WaysIn;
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
  private final ConfirmIdentity confirmIdentity;
  private final WaysInLookup waysIn;
  private final SessionCookie sessionCookie;
  private final Sealer sealer;
  private final Replies replies;

  IdentityCheck(
      SensitiveChanges changes,
      ConfirmIdentity confirmIdentity,
      WaysInLookup waysIn,
      SessionCookie sessionCookie,
      Sealer sealer,
      Replies replies) {
    this.changes = changes;
    this.confirmIdentity = confirmIdentity;
    this.waysIn = waysIn;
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
                confirm(visit)
                    .either(
                        admission ->
                            sessionCookie.begin(
                                visit, admission, () -> action.apply(visit.withForm(form))),
                        refusal -> replies.page(visit, ask(visit, form).refusing(refusal))))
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
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("signin/confirm-identity")
        .with("action", visit.request().getPath())
        .with(
            INTERRUPTED,
            sealer.seal(Bytes.utf8(interrupted.encoded()), context(visit)).toBase64Url())
        .with("hasPasskey", !ways.passkeys().isEmpty())
        .with("passkeyOnly", ways.areGuardedByPasskey())
        .with("hasPassword", ways.hasPassword() && !ways.areGuardedByPasskey())
        .with("needsCode", ways.secondFactorIsOn());
  }

  private Outcome<Admission> confirm(Visit visit) {
    Form form = visit.form();
    return Inputs.hasCeremony(form)
        ? CeremonyForm.credential(form)
            .then(posted -> confirmIdentity.byPasskey(visit.user(), posted, visit.browser()))
        : confirmIdentity.byPassword(
            visit.user(),
            Inputs.currentPassword(form),
            new SecondFactorProof.Code(Inputs.code(form)),
            visit.browser());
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
