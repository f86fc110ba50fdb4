package dev.keyward.domain.language;

import dev.keyward.domain.account.AccountId;

/**
 * The language of an account's owner.
 *
 * @param chosen whether they picked it; else they only signed up in it, which counts for mail alone
 */
public record AccountLanguage(AccountId account, Language language, boolean chosen) {}
