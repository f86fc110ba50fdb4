package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ForeignExportContract;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.AuthenticatorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

class AspNetExportTest implements ForeignExportContract {
  private static final Instant NOW = Instant.parse("2030-06-15T12:00:00Z");

  @TempDir Path folder;

  @Override
  public ForeignExport exportOf(List<Optional<ForeignUser>> users, List<ForeignPasskey> passkeys)
      throws IOException {
    Path usersFile =
        write(
            "users.csv",
            "Id,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled",
            users.stream()
                .map(
                    user ->
                        user.map(AspNetExportTest::row).orElse("x,no address,0,NULL,0,NULL,1")));
    Path passkeysFile =
        write(
            "passkeys.csv",
            "CredentialId,UserId,Data",
            passkeys.stream().map(AspNetExportTest::row));
    return new AspNetExport(usersFile, Optional.of(passkeysFile), NOW);
  }

  @Override
  public ForeignExport unreadableExport() {
    Path missing = folder.resolve("missing.csv");
    return new AspNetExport(missing, Optional.of(missing), NOW);
  }

  private Path write(String name, String header, Stream<String> rows) throws IOException {
    return Files.write(folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
  }

  private static String row(ForeignUser user) {
    return String.join(
        ",",
        user.handle().bytes().toUtf8(),
        user.email().text(),
        user.flags().contains(AccountFlag.CONFIRMED) ? "1" : "0",
        user.passwordHash().orElse("NULL"),
        user.flags().contains(AccountFlag.SECOND_FACTOR) ? "1" : "0",
        user.flags().contains(AccountFlag.DISABLED) ? "9999-12-31 23:59:59 +00:00" : "NULL",
        "1");
  }

  private static String row(ForeignPasskey passkey) {
    AuthenticatorState.Backup backup = passkey.state().backup();
    return """
        %s,%s,{"PublicKey":"%s","AttestationObject":"%s","Transports":["%s"],"SignCount":%d,\
        "IsBackupEligible":%b,"IsBackedUp":%b,"Name":"%s","CreatedAt":"%s","IsUserVerified":%b}"""
        .formatted(
            base64(passkey.id().bytes()),
            passkey.owner().bytes().toUtf8(),
            base64(passkey.publicKey()),
            base64(passkey.attestationObject()),
            String.join("\",\"", passkey.transports().names()),
            passkey.state().counter(),
            backup == AuthenticatorState.Backup.ELIGIBLE
                || backup == AuthenticatorState.Backup.BACKED_UP,
            backup == AuthenticatorState.Backup.BACKED_UP,
            passkey.name().orElseThrow().text(),
            passkey.addedAt(),
            passkey.userVerified());
  }

  private static String base64(Bytes bytes) {
    return Base64.getEncoder().encodeToString(bytes.toArray());
  }
}
