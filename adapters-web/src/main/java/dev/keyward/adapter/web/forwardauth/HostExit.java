package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.site.Destination;
import dev.keyward.adapter.web.site.Exit;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.UnaryOperator;

@Singleton
final class HostExit implements Exit {
  static final String PATH = "/auth/enter";

  private final HostGuard guard;

  HostExit(HostGuard guard) {
    this.guard = guard;
  }

  /** Reads what {@link EnterController#address} wrote. */
  static Outcome<AppUrl> target(UnaryOperator<String> parameter) {
    return AppUrl.parse(Bytes.fromBase64Url(parameter.apply("to")).orElse(Bytes.EMPTY).toUtf8());
  }

  @Override
  public Optional<Destination> destination(UnaryOperator<String> parameter) {
    return target(parameter)
        .then(
            url ->
                guard
                    .hostOf(url)
                    .map(host -> new Destination(url.host(), host.options().requirement())))
        .ifAccepted();
  }

  @Override
  public String path() {
    return PATH;
  }
}
