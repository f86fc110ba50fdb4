package dev.keyward.domain.passkey;

import dev.keyward.domain.account.UserHandle;
import java.time.Instant;

/** Says for good that a key was deleted here. It outlasts its account, and names nobody. */
public record DeletedKey(CredentialId id, UserHandle owner, Instant deletedAt) {}
