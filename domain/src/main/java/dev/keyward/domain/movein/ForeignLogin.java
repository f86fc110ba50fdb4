package dev.keyward.domain.movein;

/**
 * A login with an outside provider, as another system stored it.
 *
 * @param provider what that system called the provider
 * @param subject the provider's id of the person
 */
public record ForeignLogin(String provider, String subject) {}
