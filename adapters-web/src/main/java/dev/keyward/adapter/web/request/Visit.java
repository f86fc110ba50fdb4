package dev.keyward.adapter.web.request;

import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.session.Browser;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.web.router.RouteAttributes;
import java.lang.annotation.Annotation;
import java.util.Optional;

/** One request, with all that a route needs to know about it. Routes take it as an argument. */
public record Visit(HttpRequest<?> request, Browser browser, Form query, Form form) {
  /** The attribute of an {@link Authentication} that holds its {@link SignedIn}. */
  public static final String USER = "user";

  public static final String ADMIN_ROLE = "admin";

  /** The attribute of a request whose session has yet to set up the required second factor. */
  public static final String MUST_ENROL = "mustEnrol";

  static final String ATTRIBUTE = Visit.class.getName();

  /** For filters. Present once the form is read. */
  public static Optional<Visit> of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE, Visit.class);
  }

  public Optional<SignedIn> signedIn() {
    return request
        .getAttribute(SecurityFilter.AUTHENTICATION, Authentication.class)
        .map(authentication -> (SignedIn) authentication.getAttributes().get(USER));
  }

  /** For routes that are secured, where there always is one. */
  public SignedIn user() {
    return signedIn().orElseThrow();
  }

  /** Whether the session opens the admin pages. */
  public boolean isAdmin() {
    return request
        .getAttribute(SecurityFilter.AUTHENTICATION, Authentication.class)
        .filter(authentication -> authentication.getRoles().contains(ADMIN_ROLE))
        .isPresent();
  }

  /** See {@link OpenToEnrol}. */
  public boolean mustEnrol() {
    return request.getAttribute(MUST_ENROL).isPresent();
  }

  /** A field of the form, or else of the query. */
  public String parameter(String name) {
    return form.has(name) ? form.get(name) : query.get(name);
  }

  /** The token of the single-use link that led here. */
  public String linkCode() {
    return parameter("code").strip();
  }

  /** Whether a script or a program asks, which needs JSON instead of a page. */
  public boolean wantsJson() {
    return !request
        .getHeaders()
        .findFirst(HttpHeaders.ACCEPT)
        .orElse("")
        .contains(MediaType.TEXT_HTML);
  }

  /** False where no route matches. */
  public boolean isRouteMarked(Class<? extends Annotation> mark) {
    return isRouteMarked(request, mark);
  }

  public static boolean isRouteMarked(HttpRequest<?> request, Class<? extends Annotation> mark) {
    return RouteAttributes.getRouteInfo(request)
        .filter(route -> route.getAnnotationMetadata().hasAnnotation(mark))
        .isPresent();
  }

  public Visit withForm(Form posted) {
    return new Visit(request, browser, query, posted);
  }
}
