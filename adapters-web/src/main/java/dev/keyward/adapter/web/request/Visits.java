package dev.keyward.adapter.web.request;

import dev.keyward.application.common.Randomness;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Device;
import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import io.netty.util.NetUtil;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.Optional;

/** Makes each request's {@link Visit} once, and hands it to routes. */
@Singleton
public final class Visits implements TypedRequestArgumentBinder<Visit> {

  private final BrowserCookies cookies;
  private final Randomness randomness;

  private final TrustedProxies proxies;

  Visits(BrowserCookies cookies, Randomness randomness, TrustedProxies proxies) {
    this.proxies = proxies;
    this.cookies = cookies;
    this.randomness = randomness;
  }

  public Visit of(HttpRequest<?> request) {
    return Visit.of(request).orElseGet(() -> keep(read(request)));
  }

  public Visit keep(Visit visit) {
    visit.request().setAttribute(Visit.ATTRIBUTE, visit);
    return visit;
  }

  private Visit read(HttpRequest<?> request) {
    Browser browser =
        new Browser(cookies.presented(request).orElseGet(randomness::token), device(request));
    Form query =
        Optional.ofNullable(request.getUri().getRawQuery()).flatMap(Form::parse).orElse(Form.EMPTY);
    return new Visit(request, browser, query, Form.EMPTY);
  }

  private Device device(HttpRequest<?> request) {
    HttpHeaders headers = request.getHeaders();
    InetAddress client =
        proxies.client(request.getRemoteAddress().getAddress(), headers.getAll("X-Forwarded-For"));
    return new Device(
        NetUtil.toAddressString(client), headers.findFirst(HttpHeaders.USER_AGENT).orElse(""));
  }

  @Override
  public Argument<Visit> argumentType() {
    return Argument.of(Visit.class);
  }

  @Override
  public BindingResult<Visit> bind(
      ArgumentConversionContext<Visit> context, HttpRequest<?> request) {
    Optional<Visit> visit = Optional.of(of(request));
    return () -> visit;
  }
}
