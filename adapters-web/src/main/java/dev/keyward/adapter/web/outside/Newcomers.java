package dev.keyward.adapter.web.outside;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.Testimony;
import io.micronaut.http.MutableHttpResponse;
import java.util.Optional;

/** What becomes of someone whose outside login opens no account yet. Signing up implements it. */
public interface Newcomers {
  /** Returns the reply if they have more to do. Without one, the login is tried again. */
  Outcome<Optional<MutableHttpResponse<?>>> signUp(Visit visit, Testimony testimony);
}
