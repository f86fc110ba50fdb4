package dev.keyward.adapter.web.recovery;

import dev.keyward.adapter.web.outside.LinkedLoginsPage;
import dev.keyward.adapter.web.page.FollowUp;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.passkey.PasskeyViews;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.recovery.RemoveLost;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.waysin.Lost;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Offers to remove whatever an account had before its recovery. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LostKeysController {
  private static final String PATH = "/Account/Manage/LostKeys";

  /** Names the passkey that the recovery made. Without it, the recovery set the password. */
  private static final String NEW_KEY = "new";

  /** When the recovery was, since confirming one's identity begins a new session. */
  private static final String SINCE = "since";

  private final WaysInLookup waysIn;
  private final RemoveLost removeLost;
  private final RecoveryCodes codes;
  private final PasskeyViews views;
  private final IdentityCheck identityCheck;
  private final Replies replies;

  LostKeysController(
      WaysInLookup waysIn,
      RemoveLost removeLost,
      RecoveryCodes codes,
      PasskeyViews views,
      IdentityCheck identityCheck,
      Replies replies) {
    this.waysIn = waysIn;
    this.removeLost = removeLost;
    this.codes = codes;
    this.views = views;
    this.identityCheck = identityCheck;
    this.replies = replies;
  }

  static String besides(Optional<CredentialId> newPasskey) {
    return newPasskey.map(id -> Routes.withQuery(PATH, NEW_KEY, id.text())).orElse(PATH);
  }

  @Get(PATH)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(PATH)
  HttpResponse<?> remove(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            removeLost
                .remove(visit.user(), ticked(visit.form()), recoveredAt(visit), visit.browser())
                .then(left -> next(visit))
                .either(
                    reply -> replies.followedBy(FollowUp.SYNC_PASSKEYS, reply),
                    refusal -> replies.page(visit, page(visit).refusing(refusal))));
  }

  private Outcome<MutableHttpResponse<?>> next(Visit visit) {
    return visit.form().isOn("codes")
        ? codes
            .create(visit.user(), visit.browser())
            .map(fresh -> replies.page(visit, RecoveryOptionsController.showing(fresh)))
        : Outcome.accepted(replies.redirect(Routes.PASSKEYS, Notice.LOST_KEYS_REMOVED));
  }

  private static Lost ticked(Form form) {
    return new Lost(
        form.all("key").stream()
            .map(CredentialId::parse)
            .flatMap(Optional::stream)
            .collect(Collectors.toSet()),
        form.isOn("password"),
        form.isOn("app"),
        form.isOn("codes"),
        form.all("login").stream()
            .flatMap(id -> Bytes.fromBase64Url(id).stream())
            .map(key -> new Ref(Ref.Kind.OUTSIDE_LOGIN, key))
            .collect(Collectors.toSet()));
  }

  private static Instant recoveredAt(Visit visit) {
    Instant signedInAt = visit.user().session().startedAt();
    String carried = visit.form().get(SINCE);
    return carried.matches("[0-9]{1,15}")
        ? Collections.min(List.of(Instant.ofEpochMilli(Long.parseLong(carried)), signedInAt))
        : signedInAt;
  }

  private Page page(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    String newKey = visit.parameter(NEW_KEY);
    List<Map<String, Object>> oldKeys =
        ways.keys().stream().filter(key -> !key.id().text().equals(newKey)).map(views::of).toList();
    boolean oldPassword = !newKey.isEmpty() && ways.account().password().isPresent();
    return Page.of("recovery/lost-keys")
        .with("newKey", newKey)
        .with("needsPasskey", identityCheck.wouldInsistOnPasskey(visit))
        .with(SINCE, recoveredAt(visit).toEpochMilli())
        .with("passkeys", oldKeys)
        .with("oldPassword", oldPassword)
        .with("hasApp", ways.hasApp())
        .with("hasCodes", ways.recoveryCodes() > 0)
        .with("mayLoseSecondFactor", newKey.isEmpty() && ways.secondFactorIsOn())
        .with("required", ways.secondFactorIsRequired())
        .with("logins", LinkedLoginsPage.rows(ways))
        .with(
            "anything",
            !oldKeys.isEmpty()
                || !ways.outsideLogins().isEmpty()
                || oldPassword
                || ways.hasApp()
                || ways.recoveryCodes() > 0);
  }
}
