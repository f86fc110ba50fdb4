package dev.keyward.adapter.web.profile;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.profile.PersonalData;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Downloading one's data, and deleting the account. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PersonalDataController {
  private static final String DELETE = "/Account/Manage/DeleteAccount";

  private final PersonalData personalData;
  private final DeleteAccount deleteAccount;
  private final IdentityCheck identityCheck;
  private final SessionCookie sessionCookie;
  private final RelyingParty party;
  private final Replies replies;

  PersonalDataController(
      PersonalData personalData,
      DeleteAccount deleteAccount,
      IdentityCheck identityCheck,
      SessionCookie sessionCookie,
      RelyingParty party,
      Replies replies) {
    this.personalData = personalData;
    this.deleteAccount = deleteAccount;
    this.identityCheck = identityCheck;
    this.sessionCookie = sessionCookie;
    this.party = party;
    this.replies = replies;
  }

  @Get("/Account/Manage/PersonalData")
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, Page.of("profile/data").with("section", "data"));
  }

  @Post("/Account/Manage/DownloadPersonalData")
  HttpResponse<?> download(Visit visit) {
    return replies
        .json(PersonalDataJson.of(personalData.of(visit.user())))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"personal-data.json\"");
  }

  @Get(DELETE)
  HttpResponse<?> askToDelete(Visit visit) {
    return replies.page(visit, Page.of("profile/delete"));
  }

  @Post(DELETE)
  HttpResponse<?> delete(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            deleteAccount
                .delete(visit.user())
                .either(
                    gone ->
                        sessionCookie.end(
                            visit,
                            () ->
                                replies.page(
                                    visit,
                                    Page.of("profile/deleted")
                                        .with("rpId", party.id())
                                        .with(
                                            "otherSpellings",
                                            gone.handle().otherSpellings().stream()
                                                .map(other -> other.bytes().toBase64Url())
                                                .toList())
                                        .with("deletedUser", gone.handle().bytes().toBase64Url()))),
                    refusal -> replies.page(visit, Page.of("profile/delete").refusing(refusal))));
  }
}
