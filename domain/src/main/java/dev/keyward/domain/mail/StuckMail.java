package dev.keyward.domain.mail;

/**
 * A mail that could not be delivered so far.
 *
 * @param lastError empty when the mailer or the store does not tell
 */
public record StuckMail(QueuedMail mail, String lastError) {}
