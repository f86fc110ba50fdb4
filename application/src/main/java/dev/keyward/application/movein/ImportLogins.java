package dev.keyward.application.movein;

import dev.keyward.application.common.Time;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Links outside logins to the providers that are set up here. */
public final class ImportLogins {
  private final ProviderStore providers;
  private final OutsideLoginStore logins;
  private final Time time;

  public ImportLogins(ProviderStore providers, OutsideLoginStore logins, Time time) {
    this.providers = providers;
    this.logins = logins;
    this.time = time;
  }

  /** The issuer for each provider's name there, in any case. */
  Outcome<Map<String, String>> issuers(Map<String, String> chosen) {
    Map<String, String> here = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    providers.all().stream()
        .filter(provider -> !provider.closing())
        .forEach(provider -> here.put(provider.id(), provider.issuer()));
    Map<String, String> issuers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    issuers.putAll(here);
    for (Map.Entry<String, String> choice : chosen.entrySet()) {
      String issuer = here.get(choice.getValue());
      if (issuer != null) {
        issuers.put(choice.getKey(), issuer);
      } else if (choice.getValue().isEmpty()) {
        issuers.remove(choice.getKey());
      } else {
        return Outcome.refused(MoveInRefusal.PROVIDER_UNKNOWN, choice.getValue());
      }
    }
    return Outcome.accepted(issuers);
  }

  void note(int line, ForeignUser user, Move move) {
    user.details()
        .logins()
        .forEach(
            login ->
                identity(login, move)
                    .ifPresent(identity -> move.rivalries().note(identity.key(), line)));
  }

  void carry(List<Newcomer> newcomers, Move move) {
    newcomers.stream()
        .filter(newcomer -> !newcomer.details.logins().isEmpty())
        .forEach(newcomer -> carry(newcomer, move));
  }

  private void carry(Newcomer newcomer, Move move) {
    Tally tally = move.tally();
    AccountId id = newcomer.account().id();
    Set<OutsideIdentity> held = new HashSet<>();
    if (!newcomer.fresh) {
      logins.of(id).forEach(login -> held.add(login.identity()));
    }
    for (ForeignLogin login : newcomer.details.logins()) {
      Optional<OutsideIdentity> identity = identity(login, move);
      if (identity.filter(held::contains).isPresent()) {
        continue;
      }
      if (issuerOf(login, move).isEmpty()) {
        tally.leave("logins_of_providers_not_set_up", 1);
        Tally.mention(tally.missingProviders, PlainText.clip(login.provider(), 100));
      } else if (identity.isEmpty() || held.size() >= OutsideLogin.MAX_PER_ACCOUNT) {
        tally.leave("logins_that_do_not_fit", 1);
      } else if (newcomer.mayGet(History.Addition.OUTSIDE_LOGINS, tally)) {
        if (link(identity.get(), id, move)) {
          held.add(identity.get());
          tally.carry("outside_logins", 1);
        } else {
          tally.leave("logins_of_another_account", 1);
        }
      }
    }
  }

  private boolean link(OutsideIdentity identity, AccountId account, Move move) {
    return !move.rivalries().isContested(identity.key())
        && (move.writes()
            ? logins.add(new OutsideLogin(identity, account, "", time.now()))
            : logins.find(identity).isEmpty());
  }

  private static Optional<OutsideIdentity> identity(ForeignLogin login, Move move) {
    return issuerOf(login, move).flatMap(issuer -> OutsideIdentity.of(issuer, login.subject()));
  }

  /**
   * An equal name is not enough where the issuers are known to differ, unless the operator says so.
   */
  private static Optional<String> issuerOf(ForeignLogin login, Move move) {
    boolean chosen =
        move.choices().providers().keySet().stream().anyMatch(login.provider()::equalsIgnoreCase);
    return Optional.ofNullable(move.issuers().get(login.provider()))
        .filter(issuer -> chosen || login.issuer().orElse(issuer).equals(issuer));
  }
}
