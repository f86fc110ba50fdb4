package dev.keyward.domain.waysin;

import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;

/** What the site lets people sign in with. */
public record SignInPolicy(
    PasswordPolicy passwords, SyncPolicy sync, SecondFactorPolicy secondFactor) {}
