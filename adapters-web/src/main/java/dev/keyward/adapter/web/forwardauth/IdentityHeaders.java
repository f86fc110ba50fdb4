package dev.keyward.adapter.web.forwardauth;

import dev.keyward.application.identity.People;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.identity.Names;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;

/** What an app is told about the user. */
@Singleton
final class IdentityHeaders {
  private static final String USER = "Remote-User";
  private static final String EMAIL = "Remote-Email";
  private static final String GROUPS = "Remote-Groups";
  private static final String USERNAME = "Remote-Username";
  private static final String NAME = "Remote-Name";

  /**
   * A proxy replaces Remote-User but lets Remote_User through, which many apps take for the same.
   */
  private static final Pattern LOOKALIKE =
      Pattern.compile("(?i)remote[^a-z0-9-](user|email|groups)");

  /** These too in their own spelling, since a proxy that was set up without them passes them on. */
  private static final Pattern ANY_NAME = Pattern.compile("(?i)remote[^a-z0-9](username|name)");

  private final People people;

  IdentityHeaders(People people) {
    this.people = people;
  }

  static boolean hasLookalike(HttpHeaders sent) {
    return sent.names().stream().anyMatch(LOOKALIKE.asMatchPredicate());
  }

  static boolean hasName(HttpHeaders sent) {
    return sent.names().stream().anyMatch(ANY_NAME.asMatchPredicate());
  }

  /** Empty, not absent: some proxies replace only the headers that they are given. */
  static MutableHttpResponse<?> ofNobody() {
    MutableHttpResponse<?> response = HttpResponse.ok();
    List.of(USER, EMAIL, GROUPS, USERNAME, NAME).forEach(name -> response.header(name, ""));
    return response;
  }

  MutableHttpResponse<?> of(Account account, HostOptions options) {
    MutableHttpResponse<?> response =
        HttpResponse.ok()
            .header(USER, account.id().toString())
            // No header could say that it is unverified, and apps take it for who the user is.
            .header(
                EMAIL, account.confirmed() ? HeaderText.ofWord(account.email().forDelivery()) : "")
            .header(GROUPS, String.join(",", GroupName.sorted(account.groups())));
    if (options.sendsNames()) {
      Names names = people.namesOf(account);
      response
          .header(USERNAME, HeaderText.ofWord(names.userName().text()))
          .header(NAME, HeaderText.ofName(names.displayName().text().strip()));
    }
    return response;
  }
}
