package dev.keyward.adapter.aspnet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.PasskeyName;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvDialectTest {
  private static final String HEADER =
      "Id,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled,UserName\n";
  private static final String ROW = "a,a@example.org,1,,0,,1,";

  @TempDir Path folder;
  private final List<Integer> assumedAt = new ArrayList<>();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<Boolean> escaped = Optional.empty();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0|0.0",
        "1,00|0,00",
        "WAHR|FALSCH",
        "VRAI|FAUX",
        "VERDADERO|FALSO",
        "PRAWDA|FAŁSZ",
        "DOĞRU|YANLIŞ",
        "ИСТИНА|ЛОЖЬ"
      })
  void readsBooleansAsSpreadsheetsWriteThem(String yes, String no) throws IOException {
    String text = (HEADER + ROW).replace(',', ';').replace(";0", ";" + no).replace(";1", ";" + yes);

    assertThat(read(text.getBytes(UTF_8)).clean().get(0).flags())
        .containsExactly(AccountFlag.CONFIRMED);
  }

  @Test
  void assumesWindows1252AndSaysSo() throws IOException {
    assertThat(nameIn((HEADER + ROW + "Zoë’s €").getBytes("windows-1252"))).isEqualTo("Zoë’s €");
    assertThat(assumedAt).containsExactly(2);
  }

  @Test
  void anotherScriptNeedsItsCodePage() throws IOException {
    byte[] cyrillic = (HEADER + ROW + "Отдел").getBytes("windows-1251");
    assertThat(read(cyrillic).fault().map(Refusal::reason)).contains(MoveInRefusal.NOT_UNICODE);

    encoding = Optional.of(Charset.forName("windows-1251"));

    assertThat(nameIn(cyrillic)).isEqualTo("Отдел");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"CORP\\\\tom|CORP\\tom", "CORP\\sam|CORP\\sam"})
  void backslashesBetweenTabsShowWhatTheyAre(String written, String meant) throws IOException {
    assertThat(nameIn(withTabs(written))).isEqualTo(meant);
  }

  @Test
  void aBackslashThatCouldBeEitherIsNotGuessedAt() throws IOException {
    assertThat(read(withTabs("CORP\\tom")).fault().map(Refusal::reason))
        .contains(MoveInRefusal.BACKSLASH_AMBIGUOUS);

    escaped = Optional.of(false);
    assertThat(nameIn(withTabs("CORP\\tom"))).isEqualTo("CORP\\tom");
    escaped = Optional.of(true);
    assertThat(nameIn(withTabs("CORP\\tom"))).isEqualTo("CORP\tom");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\", "\\\\"})
  void aKeysNameSurvivesWithAndWithoutMysqlsEscapes(String backslash) {
    String text =
        """
        CredentialId\tUserId\tData
        0x0102\ta\t{"Name":"Zo~u00EB ~"1~"","PublicKey":"01","SignCount":0,"IsBackedUp":true,"CreatedAt":"2030-01-01"}
        """
            .replace("~", backslash);

    assertThat(
            Reading.passkeys(folder, text.getBytes(UTF_8))
                .clean()
                .get(0)
                .name()
                .map(PasskeyName::text))
        .contains("Zoë \"1\"");
  }

  private static byte[] withTabs(String name) {
    return ((HEADER + ROW).replace(',', '\t') + name).getBytes(UTF_8);
  }

  private String nameIn(byte[] content) throws IOException {
    return read(content).clean().get(0).details().userName().orElseThrow();
  }

  private Reading<ForeignUser> read(byte[] content) throws IOException {
    CsvDialect dialect = new CsvDialect(encoding, escaped, (file, line) -> assumedAt.add(line));
    try (AspNetExport export =
        AspNetExport.ofFiles(
            Files.write(folder.resolve("users.csv"), content),
            Optional.empty(),
            dialect,
            Instant.EPOCH)) {
      return Reading.of(export::users);
    }
  }
}
