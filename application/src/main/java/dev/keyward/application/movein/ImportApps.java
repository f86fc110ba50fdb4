package dev.keyward.application.movein;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ImportedAppRefusal;
import dev.keyward.domain.client.ImportedSecret;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes over the apps of an export, with their ids and secrets. One that is here stays as it is.
 */
public final class ImportApps {

  /** Begins the detail of the event by which a later run knows the app. */
  private static final String IMPORTED = "imported: ";

  private final ClientStore clients;
  private final AppOptionsStore options;
  private final AuditStore events;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Randomness randomness;

  /** An app to add, and what the operator should know of it. */
  private record Arrival(App app, List<Refusal> changes) {}

  private record Plan(List<Arrival> arrivals, int alreadyHere, List<Refusal> leftBehind) {}

  public ImportApps(
      ClientStore clients,
      AppOptionsStore options,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      Randomness randomness) {
    this.clients = clients;
    this.options = options;
    this.events = events;
    this.audit = audit;
    this.transactions = transactions;
    this.randomness = randomness;
  }

  /** Judges every app, and writes nothing. An app that cannot come does not hold the users up. */
  Outcome<ImportSummary.Counts> check(ForeignExport export, ImportListener listener) {
    return plan(export)
        .map(
            plan -> {
              plan.leftBehind().forEach(listener::appLeftBehind);
              plan.arrivals().forEach(arrival -> arrival.changes().forEach(listener::appChanged));
              return new ImportSummary.Counts(
                  plan.arrivals().size(), plan.alreadyHere(), plan.leftBehind().size(), 0);
            });
  }

  /** Called after the users are written, if the check found apps to add. Returns how many. */
  Outcome<Integer> write(ForeignExport export, Actor actor) {
    return plan(export)
        .map(
            plan -> {
              plan.arrivals()
                  .forEach(arrival -> transactions.perform(() -> add(arrival.app(), actor)));
              return plan.arrivals().size();
            });
  }

  private void add(App app, Actor actor) {
    options.save(app.client().id(), app.options());
    clients.add(app.client());
    audit.write(EventKind.CLIENT_ADDED, IMPORTED + app.client().id().text(), actor);
  }

  private Outcome<Plan> plan(ForeignExport export) {
    List<ForeignApp> apps = new ArrayList<>();
    List<Refusal> leftBehind = new ArrayList<>();
    Optional<Refusal> fault =
        export.apps(
            row -> {
              row.value().ifAccepted().ifPresent(apps::add);
              row.value().ifRefused().ifPresent(leftBehind::add);
            });
    if (fault.isPresent()) {
      return new Outcome.Refused<>(fault.get());
    }
    Map<ClientId, Long> copies =
        apps.stream().collect(Collectors.groupingBy(ForeignApp::id, Collectors.counting()));
    List<ForeignApp> absent =
        apps.stream().filter(app -> clients.find(app.id()).isEmpty()).toList();
    Set<String> earlier = absent.isEmpty() ? Set.of() : additions();
    List<Arrival> arrivals = new ArrayList<>();
    for (ForeignApp app : absent) {
      Outcome<Arrival> judged =
          Outcome.of(
              steps -> {
                steps.require(app.id().canBeChosen(), ImportedAppRefusal.IMPORTED_ID_INVALID);
                steps.require(
                    copies.getOrDefault(app.id(), 0L) == 1,
                    ImportedAppRefusal.IMPORTED_ID_REPEATED);
                steps.require(
                    !earlier.contains(IMPORTED + app.id().text()),
                    ImportedAppRefusal.IMPORTED_AND_REMOVED);
                return steps.take(adopt(app));
              });
      judged.ifAccepted().ifPresent(arrivals::add);
      judged.ifRefused().ifPresent(why -> leftBehind.add(naming(app, why)));
    }
    return Outcome.accepted(new Plan(arrivals, apps.size() - absent.size(), leftBehind));
  }

  /**
   * A weak secret gives way to one that nobody knows, so the app stays shut until it gets a new
   * one.
   */
  private Outcome<Arrival> adopt(ForeignApp foreign) {
    List<Refusal> changes = new ArrayList<>(foreign.changes());
    Optional<Bytes> digest = foreign.secret().flatMap(ImportedSecret::digestOf);
    if (foreign.secret().isPresent() && digest.isEmpty()) {
      changes.add(new Refusal(ImportedAppRefusal.IMPORTED_SECRET_WEAK));
      digest = Optional.of(randomness.token().digest());
    }
    Outcome<App> app =
        ManageClients.describe(foreign.id(), digest, draft(foreign, foreign.options()));
    if (app.ifRefused().isPresent()) {
      changes.add(new Refusal(ImportedAppRefusal.IMPORTED_WITH_PLAIN_HTTP));
      app =
          ManageClients.describe(
              foreign.id(), digest, draft(foreign, foreign.options().with(AppSwitch.PLAIN_HTTP)));
    }
    return app.map(
        fit -> new Arrival(fit, changes.stream().map(change -> naming(foreign, change)).toList()));
  }

  private static ManageClients.Draft draft(ForeignApp app, AppOptions options) {
    return new ManageClients.Draft(
        PlainText.clip(app.name().strip(), Client.MAX_NAME_LENGTH).strip(),
        app.redirectUris(),
        app.logoutUris(),
        List.of(),
        app.secret().isEmpty(),
        options);
  }

  private static Refusal naming(ForeignApp app, Refusal why) {
    return new Refusal(
        why.reason(), app.id().text() + (why.detail().isEmpty() ? "" : ": " + why.detail()));
  }

  private Set<String> additions() {
    return Events.ofKind(events, EventKind.CLIENT_ADDED)
        .map(AuditEvent::detail)
        .collect(Collectors.toSet());
  }
}
