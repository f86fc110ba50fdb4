package dev.keyward.adapter.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.ServerSecret;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** What the writer and the reader of a backup agree on. It is described in docs/backup.md. */
final class BackupFormat {
  static final String NAME = "keyward-backup";
  static final int VERSION = 1;
  static final ObjectMapper JSON = new ObjectMapper();

  /** Its one row does not make a database "not empty", and is replaced by the backup's. */
  static final String INSTALLATION = "installation";

  /** Each table after those that it refers to. */
  static final List<String> TABLES =
      List.of(
          INSTALLATION,
          "secret_changes",
          "scheduled_jobs",
          "accounts",
          "passkeys",
          "authenticator_apps",
          "recovery_codes",
          "sessions",
          "mailed_links",
          "queued_mail",
          "spent_challenges",
          "attempt_counters",
          "audit_events",
          "guarded_hosts",
          "host_options",
          "clients",
          "grants",
          "grant_tokens",
          "signing_keys",
          "person_names",
          "login_names",
          "account_languages",
          "reserved_user_names",
          "custom_claims",
          "app_options",
          "service_tokens",
          "device_requests",
          "logout_notices",
          "outside_providers",
          "outside_logins",
          "declarations",
          "lineage",
          "deleted_keys");

  private final MacKey key;
  private final MessageDigest lines;

  BackupFormat(ServerSecret secret) {
    this.key = secret.macKey("backup");
    try {
      this.lines = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** Tells a wrong secret from a damaged file. */
  String secretCheck() {
    return key.tag(Bytes.utf8("secret check")).toBase64Url();
  }

  void count(String line) {
    lines.update((line + "\n").getBytes(UTF_8));
  }

  /** Covers every line that was counted. */
  String seal() {
    return key.tag(Bytes.of(lines.digest())).toBase64Url();
  }
}
