package org.example.springapp;

import static org.springframework.security.config.Customizer.withDefaults;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.web.SecurityFilterChain;

/** Pages need a login at Keyward, and a logout on either side reaches the other. */
@Configuration
class PageSecurity {
  @Bean
  SecurityFilterChain pages(HttpSecurity http, ClientRegistrationRepository clients) {
    var atKeyward = new OidcClientInitiatedLogoutSuccessHandler(clients);
    return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .oauth2Login(withDefaults())
        .logout(logout -> logout.logoutSuccessHandler(atKeyward))
        .oidcLogout(logout -> logout.backChannel(withDefaults()))
        .build();
  }
}
