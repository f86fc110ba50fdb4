package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.domain.forwardauth.AppUrl;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;

/**
 * A proxy's question about one request.
 *
 * @param surelyOptions whether the proxy itself says that the method is OPTIONS
 * @param redirectStatus nginx takes only 401 and makes the redirect itself; the others pass ours on
 */
record Question(Visit visit, AppUrl url, boolean surelyOptions, HttpStatus redirectStatus) {
  HttpHeaders headers() {
    return visit.request().getHeaders();
  }

  AppCookies cookies() {
    return new AppCookies(visit.request(), url);
  }

  boolean looksLikePreflight() {
    return headers().contains(HttpHeaders.ORIGIN)
        && headers().contains(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD);
  }

  boolean isPreflight() {
    return surelyOptions && looksLikePreflight();
  }

  MutableHttpResponse<?> sendTo(String location) {
    return HttpResponse.status(redirectStatus).header(HttpHeaders.LOCATION, location);
  }
}
