package dev.keyward.application.config;

import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a config file says. Each entry is sound in itself, and no two share an id or an issuer.
 *
 * @param revision 0 where the file gives none
 * @param retiredIssuers of the providers that may go although people have linked logins there
 */
public record Config(
    String file,
    long revision,
    List<DeclaredApp> apps,
    List<DeclaredHost> hosts,
    List<ProviderDraft> providers,
    Set<String> retiredIssuers) {
  Declarations declarations() {
    return new Declarations(
        file,
        revision,
        Stream.of(
                apps.stream().map(DeclaredApp::entry),
                hosts.stream().map(DeclaredHost::entry),
                providers.stream().map(provider -> Entry.provider(provider.id())))
            .flatMap(entries -> entries)
            .collect(Collectors.toSet()));
  }
}
