package dev.keyward.application.session;

import dev.keyward.domain.common.Token;

/** A session that has just begun, with the only copy of the token that opens it. */
public record Admission(SignedIn user, Token token) {}
