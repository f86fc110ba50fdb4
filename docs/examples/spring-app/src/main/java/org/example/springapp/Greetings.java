package org.example.springapp;

import static org.springframework.http.MediaType.TEXT_PLAIN_VALUE;

import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.annotation.RegisteredOAuth2AuthorizedClient;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Plain text, because people choose their own names. */
@RestController
@RequestMapping(produces = TEXT_PLAIN_VALUE)
class Greetings {
  @GetMapping("/")
  String page(@AuthenticationPrincipal OidcUser user) {
    return "Hello, " + user.getFullName();
  }

  /** Shows people their own access token, to try the API with. */
  @GetMapping("/token")
  String token(@RegisteredOAuth2AuthorizedClient OAuth2AuthorizedClient client) {
    return client.getAccessToken().getTokenValue();
  }

  @GetMapping("/api/hello")
  String api(@AuthenticationPrincipal Jwt token) {
    return "Hello, " + token.getClaimAsString("name");
  }
}
