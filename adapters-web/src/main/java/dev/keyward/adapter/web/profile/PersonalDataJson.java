package dev.keyward.adapter.web.profile;

import dev.keyward.application.profile.PersonalData;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.outside.OutsideLogin;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.waysin.WaysIn;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A user's data as JSON, without anything that would help to sign in. */
final class PersonalDataJson {
  private PersonalDataJson() {}

  static Map<String, Object> of(PersonalData.Copy copy) {
    WaysIn ways = copy.waysIn();
    Account account = ways.account();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", account.id().toString());
    json.put("email", account.email().text());
    json.put("emailVerified", account.confirmed());
    json.put("loginName", copy.loginName().map(LoginName::text).orElse(""));
    json.put("userName", copy.names().userName().text());
    json.put("name", copy.names().displayName().text());
    json.put("language", copy.language().map(Language::tag).orElse(""));
    json.put("claims", copy.claims());
    json.put("createdAt", account.createdAt().toString());
    json.put("hasPassword", account.password().isPresent());
    json.put("secondFactor", ways.secondFactorIsOn());
    json.put("hasAuthenticatorApp", ways.hasApp());
    json.put("recoveryCodesLeft", ways.recoveryCodes());
    json.put("recoveryByMail", !account.has(AccountFlag.NO_MAIL_RECOVERY));
    json.put("passkeys", ways.keys().stream().map(PersonalDataJson::of).toList());
    json.put(
        "outsideLogins", ways.outsideLogins().stream().map(linked -> of(linked.login())).toList());
    json.put("sessions", copy.sessions().stream().map(PersonalDataJson::of).toList());
    json.put("history", copy.history().stream().map(PersonalDataJson::of).toList());
    json.put("origins", copy.lineage().stream().map(PersonalDataJson::of).toList());
    json.put("deletedPasskeys", copy.deletedKeys().stream().map(PersonalDataJson::of).toList());
    return json;
  }

  private static Map<String, Object> of(Passkey key) {
    return new TreeMap<>(
        Map.of(
            "id",
            key.id().text(),
            "name",
            key.label(),
            "kind",
            key.kind().name(),
            "aaguid",
            key.credential().aaguid().toString(),
            "backup",
            key.credential().state().backup().name(),
            "addedAt",
            key.addedAt().toString(),
            "lastUsedAt",
            key.lastUsedAt().map(Instant::toString).orElse("")));
  }

  private static Map<String, Object> of(Session session) {
    return new TreeMap<>(
        Map.of(
            "method",
            session.method().name(),
            "startedAt",
            session.startedAt().toString(),
            "lastSeenAt",
            session.lastSeenAt().toString(),
            "address",
            session.device().address(),
            "userAgent",
            session.device().userAgent()));
  }

  private static Map<String, Object> of(AuditEvent event) {
    return new TreeMap<>(
        Map.of(
            "at",
            event.at().toString(),
            "kind",
            event.kind().name(),
            "detail",
            event.detail(),
            "address",
            event.device().address(),
            "userAgent",
            event.device().userAgent()));
  }

  private static Map<String, Object> of(Lineage lineage) {
    return new TreeMap<>(
        Map.of(
            "kind",
            lineage.subject().kind().name(),
            "madeAt",
            lineage.madeAt().toString(),
            "obtainedWith",
            lineage.origin().sources().stream()
                .map(source -> source.kind().name())
                .sorted()
                .toList()));
  }

  private static Map<String, Object> of(DeletedKey key) {
    return new TreeMap<>(Map.of("id", key.id().text(), "deletedAt", key.deletedAt().toString()));
  }

  private static Map<String, Object> of(OutsideLogin login) {
    return new TreeMap<>(
        Map.of(
            "issuer",
            login.identity().issuer(),
            "subject",
            login.identity().subject(),
            "email",
            login.hint(),
            "linkedAt",
            login.linkedAt().toString()));
  }
}
