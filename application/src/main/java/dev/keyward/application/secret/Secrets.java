package dev.keyward.application.secret;

import dev.keyward.application.common.Sealer;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import dev.keyward.domain.secret.SecretChange;
import dev.keyward.domain.secret.SecretRefusal;
import dev.keyward.domain.secret.SecretState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Knows which secret the data is under. A node that was given both the old and the new one follows
 * a change while it runs; one with neither must keep away from data that it would spoil.
 */
public final class Secrets {
  private static final String SEALED_AS = "former secret";

  private record View(
      int generation, SecretState state, ServerSecret inForce, List<ServerSecret> former) {
    boolean hasOpened(int changes) {
      return generation == changes && former.size() == changes;
    }
  }

  private final GivenSecrets given;
  private final InstallationStore installation;
  private final SecretChangeStore changes;
  private final Function<ServerSecret, Sealer> sealerUnder;
  private final AtomicReference<View> view;
  private volatile Optional<Bytes> firstMark = Optional.empty();

  public Secrets(
      GivenSecrets given,
      InstallationStore installation,
      SecretChangeStore changes,
      Function<ServerSecret, Sealer> sealerUnder) {
    this.given = given;
    this.installation = installation;
    this.changes = changes;
    this.sealerUnder = sealerUnder;
    this.view = new AtomicReference<>(new View(0, SecretState.MATCHES, given.wanted(), List.of()));
  }

  /** Stays true across a change. */
  public ServerSecret inForce() {
    return ServerSecret.following(() -> seen().inForce());
  }

  /** The one in force and then the former ones, for what is stored and nothing else. */
  public List<ServerSecret> forStoredRecords() {
    View now = seen();
    return Stream.concat(Stream.of(now.inForce()), now.former().stream()).toList();
  }

  /** As of the last {@link #check}. */
  public boolean areOutdated() {
    return seen().state() == SecretState.UNKNOWN;
  }

  /** Asks the store. A new database is tied to the wanted secret. */
  public SecretState check() {
    View fresh = read();
    return view.updateAndGet(last -> last.generation() > fresh.generation() ? last : fresh).state();
  }

  /** Puts the wanted secret in force, after a {@link #check} that has found an earlier one. */
  public Optional<SecretRefusal> change() {
    View now = seen();
    ServerSecret wanted = given.wanted();
    if (now.former().stream()
        .map(ServerSecret::lastingKeys)
        .anyMatch(wanted.lastingKeys()::equals)) {
      return Optional.of(SecretRefusal.USED_BEFORE);
    }
    Bytes former = sealerUnder.apply(wanted).seal(now.inForce().lastingKeys(), SEALED_AS);
    return changes.add(new SecretChange(now.generation() + 1, wanted.mark(), former, false))
        ? Optional.empty()
        : Optional.of(SecretRefusal.CHANGED_MEANWHILE);
  }

  public boolean haveEverChanged() {
    return seen().generation() > 0;
  }

  public void finishChange() {
    changes.finish(seen().generation());
  }

  Stream<Sealer> formerSealers() {
    return seen().former().stream().map(sealerUnder);
  }

  private View seen() {
    return Objects.requireNonNull(view.get());
  }

  private View read() {
    List<SecretChange> all = changes.all();
    Optional<SecretChange> last = all.stream().findFirst();
    Bytes mark = last.map(SecretChange::mark).orElseGet(this::firstMark);
    SecretState state = given.stateOf(mark, last.map(SecretChange::finished).orElse(true));
    View before = seen();
    return given
        .withMark(mark)
        .map(
            secret ->
                new View(
                    all.size(),
                    state,
                    secret,
                    before.hasOpened(all.size()) ? before.former() : formerTo(secret, all)))
        .orElseGet(() -> new View(all.size(), state, before.inForce(), before.former()));
  }

  private Bytes firstMark() {
    Bytes mark = firstMark.orElseGet(() -> installation.claim(given.wanted().mark()));
    firstMark = Optional.of(mark);
    return mark;
  }

  /** Each secret opens the one before it. */
  private List<ServerSecret> formerTo(ServerSecret latest, List<SecretChange> latestFirst) {
    List<ServerSecret> former = new ArrayList<>();
    ServerSecret later = latest;
    for (SecretChange change : latestFirst) {
      later =
          sealerUnder
              .apply(later)
              .open(change.sealedFormer(), SEALED_AS)
              .map(ServerSecret::retired)
              .orElseThrow(
                  () ->
                      new IllegalStateException("The record of a change of the secret is damaged"));
      former.add(later);
    }
    return former;
  }
}
