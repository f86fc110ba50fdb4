package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.domain.audit.Actor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The frame around every change that an admin makes: a recent sign-in, and their name for the log.
 */
@Singleton
final class AdminActions {
  private final IdentityCheck identityCheck;
  private final Replies replies;
  private final AdminAccess access;

  AdminActions(IdentityCheck identityCheck, Replies replies, AdminAccess access) {
    this.identityCheck = identityCheck;
    this.replies = replies;
    this.access = access;
  }

  /** Checks the role again, since the identity check may have been answered with a password. */
  HttpResponse<?> perform(Visit asked, BiFunction<Visit, Actor, MutableHttpResponse<?>> action) {
    return identityCheck.before(
        asked,
        visit ->
            access
                .check(visit.user())
                .either(
                    admin ->
                        action.apply(
                            visit,
                            new Actor(
                                admin.account().email().text(),
                                visit.browser().device(),
                                Optional.of(admin.session()))),
                    refusal -> replies.problem(visit, HttpStatus.FORBIDDEN, refusal)));
  }

  static Page page(String view, String section) {
    return Page.of("admin/" + view).with("adminSection", section);
  }

  static List<String> groupsIn(Form form) {
    return Arrays.stream(form.get("Input.Groups").split("[,\\s]+", -1))
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
