package dev.keyward.adapter.web.signup;

import dev.keyward.adapter.web.outside.Newcomers;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.signup.OutsideSignUp;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.Testimony;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
final class OutsideNewcomers implements Newcomers {
  private final OutsideSignUp signUp;
  private final PendingSignUp pending;
  private final Replies replies;

  OutsideNewcomers(OutsideSignUp signUp, PendingSignUp pending, Replies replies) {
    this.signUp = signUp;
    this.pending = pending;
    this.replies = replies;
  }

  @Override
  public Outcome<Optional<MutableHttpResponse<?>>> signUp(Visit visit, Testimony testimony) {
    return signUp
        .open(testimony, visit.browser())
        .map(
            mailed ->
                mailed.map(
                    link ->
                        pending.remember(
                            visit, link, replies.redirect(RegisterController.REGISTERED))));
  }
}
