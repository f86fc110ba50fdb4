package dev.keyward.application.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.config.ConfigDraft;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.declared.DeclaredRefusal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeclaredTest {
  private static final ClientId WIKI = new ClientId("wiki");
  private static final Actor BY_HAND = Actor.COMMAND_LINE;

  private final World world = new World();

  private ConfigDraft file() {
    return new ConfigDraft(world);
  }

  private List<AuditEvent> events() {
    return world
        .stores
        .audit()
        .matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 1000);
  }

  /** Every way to change or remove one of the three. */
  private List<Outcome<?>> changeEverything() {
    ManageClients clients = world.use(ManageClients.class);
    ManageHosts hosts = world.use(ManageHosts.class);
    ManageProviders providers = world.use(ManageProviders.class);
    return List.of(
        clients.edit(WIKI, draft -> draft, BY_HAND),
        clients.rotateSecret(WIKI, BY_HAND),
        clients.remove(WIKI, BY_HAND),
        hosts.add("https://FILES.example.org:8443", List.of(), BY_HAND),
        hosts.remove("Files.example.org", BY_HAND),
        providers.change("CORP", Optional.of("Mine"), Optional.empty(), Optional.empty(), BY_HAND),
        providers
            .find("corp")
            .then(found -> world.use(RemoveProvider.class).remove(found, BY_HAND)));
  }

  @Test
  void nobodyButTheFileChangesWhatItDeclares() {
    file().oneOfEach().apply();

    assertThat(changeEverything())
        .extracting(Outcome::ifRefused)
        .containsOnly(Optional.of(new Refusal(DeclaredRefusal.READ_ONLY, ConfigDraft.FILE)));

    assertThat(events()).hasSize(3);
    assertThat(file().oneOfEach().apply()).isEmpty();
  }

  @Test
  void whatIsReleasedStaysAndCanBeChangedByHand() {
    file().revision(5).oneOfEach().apply();

    assertThat(world.use(Declared.class).release(BY_HAND).entries()).hasSize(3);
    assertThat(world.use(Declared.class).release(BY_HAND).entries()).isEmpty();

    assertThat(events()).extracting(AuditEvent::kind).containsOnlyOnce(EventKind.CONFIG_RELEASED);
    assertThat(file().app("other", "").apply()).containsExactly("app other added");
    assertThat(changeEverything()).extracting(Outcome::ifRefused).containsOnly(Optional.empty());
  }
}
