package dev.keyward.domain.account;

import dev.keyward.domain.common.Outcome;
import java.util.Set;

/** Who may open an account without an invitation. */
public sealed interface SignUpPolicy {
  record Open() implements SignUpPolicy {}

  record InviteOnly() implements SignUpPolicy {}

  /** Addresses at exactly these domains, which are in ASCII; a subdomain is another domain. */
  record Domains(Set<String> names) implements SignUpPolicy {}

  default Outcome<EmailAddress> admit(EmailAddress email) {
    return this instanceof InviteOnly
        ? Outcome.refused(AccountRefusal.INVITATION_NEEDED)
        : admitMoveTo(email);
  }

  /** Members keep to the listed domains, but need no second invitation. */
  default Outcome<EmailAddress> admitMoveTo(EmailAddress email) {
    return Outcome.of(
        steps -> {
          steps.require(!email.hasEncodedWord(), AccountRefusal.EMAIL_ENCODED);
          if (this instanceof Domains domains) {
            steps.require(
                domains.names().contains(email.asciiDomain()),
                AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
            steps.require(!email.hasRoute(), AccountRefusal.EMAIL_ROUTED);
          }
          return email;
        });
  }
}
