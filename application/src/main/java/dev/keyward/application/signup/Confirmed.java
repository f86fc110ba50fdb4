package dev.keyward.application.signup;

import dev.keyward.application.session.Admission;
import dev.keyward.domain.account.Account;
import java.util.Optional;

/**
 * An account that has just become the owner of its address.
 *
 * @param admission absent where a login takes more than the confirmation did, or is not allowed
 */
public record Confirmed(Account account, Optional<Admission> admission) {}
