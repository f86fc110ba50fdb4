package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Map;

/** What a signed-in page's script does without being asked: signals and the silent passkey. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class BackgroundController {
  private final AddPasskey addPasskey;
  private final RelyingParty party;
  private final OptionsReplies options;
  private final Replies replies;
  private final DeletedKeys deletedKeys;

  BackgroundController(
      AddPasskey addPasskey,
      RelyingParty party,
      OptionsReplies options,
      Replies replies,
      DeletedKeys deletedKeys) {

    this.addPasskey = addPasskey;
    this.party = party;
    this.options = options;
    this.replies = replies;
    this.deletedKeys = deletedKeys;
  }

  /**
   * Never a list of the accepted keys: a device would delete each one that the database has lost or
   * not yet got.
   */
  @Post("/Account/PasskeySignals")
  HttpResponse<?> signals(Visit visit) {
    Account account = visit.user().account();
    return replies.json(
        Map.of(
            "rpId",
            party.id(),
            "userId",
            account.handle().bytes().toBase64Url(),
            "otherUserIds",
            account.handle().otherSpellings().stream()
                .map(other -> other.bytes().toBase64Url())
                .toList(),
            "name",
            account.email().text(),
            "displayName",
            account.email().text(),
            "deletedCredentialIds",
            deletedKeys.of(account).stream().map(key -> key.id().text()).toList()));
  }

  @Post("/Account/SilentPasskey/Options")
  HttpResponse<?> silentOptions(Visit visit) {
    return options.creation(
        visit, addPasskey.start(visit.user(), AddPasskey.Way.SILENT, visit.browser()));
  }

  @Post("/Account/SilentPasskey")
  HttpResponse<?> saveSilent(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(
            posted ->
                addPasskey.finish(visit.user(), AddPasskey.Way.SILENT, posted, visit.browser()))
        .either(
            passkey -> replies.json(Map.of("id", passkey.id().text())),
            refusal -> refuseSilent(visit, refusal));
  }

  /** The device has made a key that opens nothing, and may forget it once that is on record. */
  private HttpResponse<?> refuseSilent(Visit visit, Refusal refusal) {
    MutableHttpResponse<?> reply = replies.jsonRefusal(visit, HttpStatus.BAD_REQUEST, refusal);
    // With a bad challenge, the key may be the answer to another ceremony that is still under way.
    boolean forget =
        !(refusal.reason() instanceof ChallengeRefusal)
            && CeremonyForm.credential(visit.form())
                .ifAccepted()
                .filter(posted -> addPasskey.turnAway(visit.user(), posted))
                .isPresent();
    return forget ? reply.header("Keyward-Key-Deleted", "true") : reply;
  }
}
