package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.verifier.AttestationPolicy;
import dev.keyward.adapter.web.passkey.Providers;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.account.DomainName;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What people may sign in with, and what it is called. */
public record SignInSettings(
    SignUpPolicy signUp,
    PasswordPolicy passwords,
    SecondFactorPolicy secondFactor,
    Providers providers,
    Optional<AttestationPolicy> attestation,
    List<String> warnings) {
  private static final String SIGN_UP_CURE =
      "Use open, invite, or a list such as example.org,example.net.";

  static SignInSettings from(Variables variables, Site site) {
    AttestationSettings attestation = new AttestationSettings(variables, Instant.now());
    return new SignInSettings(
        variables
            .parsed("KEYWARD_SIGNUP", SignInSettings::parseSignUp)
            .orElseGet(
                () ->
                    site.mail() == Site.MailMode.TRIAL
                        ? new SignUpPolicy.Open()
                        : new SignUpPolicy.InviteOnly()),
        variables.isOn("KEYWARD_PASSWORDS").orElse(true)
            ? PasswordPolicy.ALLOWED
            : PasswordPolicy.OFF,
        variables.isOn("KEYWARD_REQUIRE_SECOND_FACTOR").orElse(false)
            ? SecondFactorPolicy.REQUIRED
            : SecondFactorPolicy.OPTIONAL,
        variables
            .parsed("KEYWARD_AAGUID_FILE", file -> Providers.withFile(Variables.path(file)))
            .orElseGet(Providers::builtIn),
        attestation.policy(),
        attestation.warnings());
  }

  private static SignUpPolicy parseSignUp(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "open" -> new SignUpPolicy.Open();
      case "invite" -> new SignUpPolicy.InviteOnly();
      default -> new SignUpPolicy.Domains(parseDomains(text));
    };
  }

  private static Set<String> parseDomains(String text) {
    Set<String> domains =
        Arrays.stream(text.split("[,\\s]+", -1))
            .filter(entry -> !entry.isEmpty())
            .map(SignInSettings::parseDomain)
            .collect(Collectors.toSet());
    if (domains.isEmpty()) {
      throw new IllegalArgumentException("names no mail domain. " + SIGN_UP_CURE);
    }
    return domains;
  }

  private static String parseDomain(String entry) {
    return DomainName.toAscii(entry.replaceFirst("^@", ""))
        .filter(domain -> domain.contains("."))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + entry + "\" is not a mail domain. " + SIGN_UP_CURE));
  }
}
