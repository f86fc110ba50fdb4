package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.page.FollowUp;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Destinations;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.BrowserMarks;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.signin.Offers;
import dev.keyward.domain.account.Requirement;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;

/** What follows every login: the cookie, a possible offer, and the way onward. */
@Singleton
public final class Arrival {
  private final SessionCookie sessionCookie;
  private final BrowserMarks marks;
  private final Offers offers;
  private final Replies replies;
  private final Site site;
  private final Sessions sessions;
  private final Destinations destinations;

  Arrival(
      SessionCookie sessionCookie,
      BrowserMarks marks,
      Offers offers,
      Replies replies,
      Site site,
      Sessions sessions,
      Destinations destinations) {
    this.sessionCookie = sessionCookie;
    this.marks = marks;
    this.offers = offers;
    this.replies = replies;
    this.site = site;
    this.sessions = sessions;
    this.destinations = destinations;
  }

  MutableHttpResponse<?> welcome(Visit visit, Admission admission) {
    marks.noticeIfNew(visit, admission.user());
    return welcomeWithoutNotice(visit, admission);
  }

  /** For an account's first sign-in, to which every browser is new. */
  public MutableHttpResponse<?> welcomeWithoutNotice(Visit visit, Admission admission) {
    if (sessions.mustEnrol(admission.user())) {
      return sessionCookie.begin(
          visit, admission, () -> replies.redirect(ReturnUrl.carry(Routes.ENROL, visit, site)));
    }
    return sessionCookie.begin(
        visit,
        admission,
        () ->
            switch (offers.after(admission)) {
              case NOTHING -> replies.followedBy(FollowUp.SYNC_PASSKEYS, onward(visit));
              case SILENT_PASSKEY -> replies.followedBy(FollowUp.SILENT_PASSKEY, onward(visit));
              case PASSKEY -> offeringPasskey(visit);
              case PASSKEY_BY_PROMPT ->
                  insistsOnPasskey(visit)
                      ? onward(visit)
                      : replies.redirect(ReturnUrl.carry(Routes.PASSKEY_OFFER, visit, site));
              case RECOVERY_CODES ->
                  replies.followedBy(
                      FollowUp.SYNC_PASSKEYS,
                      replies.redirect(ReturnUrl.carry(Routes.RECOVERY_CODES, visit, site)));
            });
  }

  /** For someone who was signed in already, and has only shown more. */
  MutableHttpResponse<?> resume(Visit visit, Admission admission) {
    return sessionCookie.begin(visit, admission, () -> onward(visit));
  }

  public MutableHttpResponse<?> onward(Visit visit) {
    return ReturnUrl.of(visit, site)
        .either(
            path -> replies.redirect(path.isEmpty() ? Routes.HOME : path),
            refusal -> replies.redirect(Routes.HOME, Notice.OUTSIDE_RETURN_URL));
  }

  private MutableHttpResponse<?> offeringPasskey(Visit visit) {
    if (!destinations.leadsAway(visit)) {
      return replies.followedBy(FollowUp.OFFER_PASSKEY, onward(visit));
    }
    // No page of ours follows that could carry the offer, unless the app insists on a passkey.
    return insistsOnPasskey(visit)
        ? onward(visit)
        : replies.followedBy(
            FollowUp.SILENT_PASSKEY,
            replies.redirect(ReturnUrl.carry(Routes.PASSKEY_OFFER, visit, site)));
  }

  private boolean insistsOnPasskey(Visit visit) {
    return destinations
        .of(visit)
        .filter(app -> app.requirement() == Requirement.PASSKEY)
        .isPresent();
  }
}
