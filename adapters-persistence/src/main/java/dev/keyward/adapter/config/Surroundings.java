package dev.keyward.adapter.config;

import dev.keyward.domain.common.Reason;
import dev.keyward.domain.passkey.RelyingParty;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * What reading a config file needs from outside it.
 *
 * @param secrets reads a secret's file, or throws an IllegalArgumentException with the fault and
 *     the cure
 * @param words gives a refusal's text
 */
public record Surroundings(
    RelyingParty keyward, Function<Path, String> secrets, Function<Reason, String> words) {}
