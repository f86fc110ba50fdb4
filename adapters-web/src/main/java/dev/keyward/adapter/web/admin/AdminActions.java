package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.domain.audit.Actor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  /** The options of a list or the checkboxes of a group, one for each constant. */
  static <E extends Enum<E>> List<Map<String, Object>> choices(
      E[] all, String keyPrefix, Predicate<E> chosen) {
    return Stream.of(all)
        .map(
            one ->
                Map.<String, Object>of(
                    "value",
                    one.name(),
                    "label",
                    Messages.key(keyPrefix, one),
                    "chosen",
                    chosen.test(one)))
        .toList();
  }
}
