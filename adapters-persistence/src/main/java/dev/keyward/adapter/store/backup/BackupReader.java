package dev.keyward.adapter.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;

/** Reads a backup line by line, and says whether it was whole and made under a given secret. */
final class BackupReader {
  /** Takes each line between the header and the seal. */
  interface Sink {
    void accept(String line) throws IOException, SQLException;
  }

  private BackupReader() {}

  static Optional<BackupRefusal> read(Path file, GivenSecrets secrets, int schemaVersion, Sink sink)
      throws IOException, SQLException {
    for (ServerSecret secret : secrets.all().toList()) {
      Optional<BackupRefusal> unfit = read(file, new BackupFormat(secret), schemaVersion, sink);
      if (!unfit.equals(Optional.of(BackupRefusal.WRONG_SECRET))) {
        return unfit;
      }
    }
    return Optional.of(BackupRefusal.WRONG_SECRET);
  }

  private static Optional<BackupRefusal> read(
      Path file, BackupFormat format, int schemaVersion, Sink sink)
      throws IOException, SQLException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String first = Objects.requireNonNullElse(in.readLine(), "").replaceFirst("^\uFEFF", "");
      Optional<BackupRefusal> unfit = checkHeader(first, format, schemaVersion);
      if (unfit.isPresent()) {
        return unfit;
      }
      format.count(first);
      String line = in.readLine();
      for (; line != null && !line.startsWith("{\"seal\""); line = in.readLine()) {
        format.count(line);
        sink.accept(line);
      }
      boolean whole =
          line != null
              && Bytes.utf8(parse(line).path("seal").asText()).equals(Bytes.utf8(format.seal()))
              && in.lines().allMatch(String::isBlank);
      return whole ? Optional.empty() : Optional.of(BackupRefusal.DAMAGED);
    }
  }

  private static Optional<BackupRefusal> checkHeader(
      String line, BackupFormat format, int schemaVersion) {
    JsonNode header = parse(line);
    if (!header.path("format").asText().equals(BackupFormat.NAME)) {
      return Optional.of(
          line.contains(BackupFormat.NAME) ? BackupRefusal.DAMAGED : BackupRefusal.NOT_A_BACKUP);
    }
    if (header.path("version").asInt() > BackupFormat.VERSION
        || header.path("schema").asInt() > schemaVersion) {
      return Optional.of(BackupRefusal.TOO_NEW);
    }
    return header.path("secretCheck").asText().equals(format.secretCheck())
        ? Optional.empty()
        : Optional.of(BackupRefusal.WRONG_SECRET);
  }

  private static JsonNode parse(String line) {
    try {
      return BackupFormat.JSON.readTree(line);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }
}
