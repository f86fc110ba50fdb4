package dev.keyward.adapter.aspnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsersFileTest {
  private static final String HEADER =
      "Id,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled\n";
  private static final String ROWS =
      "a,café@example.org,1,AQ+/==,0,NULL,1\nb,b@example.org,0,NULL,1,9999-12-31 23:59:59.9999999 +00:00,1\n";
  private static final String SSMS = HEADER + ROWS;
  private static final List<ForeignUser> USERS =
      List.of(
          new ForeignUser(
              new UserHandle(Bytes.utf8("a")),
              EmailAddress.of("café@example.org"),
              Optional.of("AQ+/=="),
              Set.of(AccountFlag.CONFIRMED)),
          new ForeignUser(
              new UserHandle(Bytes.utf8("b")),
              EmailAddress.of("b@example.org"),
              Optional.empty(),
              Set.of(AccountFlag.SECOND_FACTOR, AccountFlag.DISABLED)));

  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        SSMS.strip(),
        SSMS.replace("\n", "\r\n"),
        SSMS.replace(',', '\t') + "\n(2 rows affected)\n\nCompletion time: 2030-01-01T00:00:00\n",
        HEADER + "--,-----,--,--,--,--,--\n" + ROWS.replace(",", "  ,\u00A0"),
        SSMS.replace(',', '|').replace("NULL", ""),
        HEADER.toLowerCase(Locale.ROOT)
            + ROWS.replace(",1", ",t").replace(",0", ",f").replace("NULL", "\\N")
            + "(2 rows)\n",
        "sep=;\nUsers, all of them;;\n;;\n"
            + SSMS.replace(',', ';')
                .replace(";1", ";TRUE")
                .replace(";0", ";FALSE")
                .replace("\n", ";;\n;;;;;;;;\n\u00A0\n"),
        SSMS.replaceAll("[^,\n]+", "\"$0\""),
        """
        Note,lockout_enabled,LOCKOUT_END,[TwoFactorEnabled],Password Hash,EmailConfirmed,email,ID
        "one, ""two""
        three",true,,false,AQ+/==,true,café@example.org,a

        5" disk,true,infinity,true,,false,b@example.org,b
        """,
        "Note," + HEADER + ROWS.replaceAll("(?m)^", "{unfinished,"));
  }

  @ParameterizedTest(name = "layout {index}")
  @MethodSource("layouts")
  void readsEachLayout(String text) {
    assertThat(read(text).clean()).isEqualTo(USERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAByteOrderMark(Charset charset) {
    assertThat(Reading.users(folder, SSMS.getBytes(charset)).clean()).isEqualTo(USERS);
    assertThat(Reading.users(folder, ("\uFEFF" + SSMS).getBytes(charset)).clean()).isEqualTo(USERS);
  }

  @ParameterizedTest
  @CsvSource({
    "2030-06-15 13:59:59.5 +02:00, 1, false",
    "2030-06-15T11:00:01-01:00, 1, true",
    "2030-06-15 12:00:01+00, 1, true",
    "10000-01-01 00:59:59.999999+01, 1, true",
    "2030-06-15T11:59:59Z, 1, false",
    "6/15/2030 12:30 AM, 1, false",
    "6/15/2030 1:00:00\u202FPM +00:00, 1, true",
    "01.12.2030 00:00, 1, true",
    "01/02/2031, 1, true",
    "-infinity, 1, false",
    "9999-12-31, 0, false"
  })
  void aLockoutCountsWhileItLastsAndIsEnabled(String end, int enabled, boolean locked) {
    ForeignUser user = read(HEADER + "a,a@example.org,1,,0," + end + "," + enabled).clean().get(0);

    assertThat(user.flags().contains(AccountFlag.DISABLED)).isEqualTo(locked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c,c@example.org,1,AQ | FIELD_COUNT",
        "c,c,d@example.org,1,,0,,1 | FIELD_COUNT",
        "c,NULL,1,,0,,1 | VALUE_MISSING",
        "c,c@example.org,1,,,,1 | VALUE_MISSING",
        "c,nobody,1,,0,,1 | NOT_ADDRESS",
        "c,c@example.org,1,,2,,1 | NOT_BOOLEAN",
        "c,c@example.org,1,,0,01/12/2030,1 | DATE_AMBIGUOUS",
        "c,c@example.org,1,,0,12/31/99,1 | NOT_DATE",
        "c,c@example.org,1,,0,59:59.9,1 | NOT_DATE",
        "c,c@example.org,1,,0,2030-02-30,1 | NOT_DATE"
      })
  void namesTheLineOfABadRowAndReadsOn(String row, String reason) {
    Reading<ForeignUser> reading = read("Title\n" + HEADER + "\n" + row + "\n" + ROWS);

    assertThat(reading.bad()).containsExactly("4 " + reason);
    assertThat(reading.good()).isEqualTo(USERS);
  }

  @Test
  void anIdMustFitAUserHandle() {
    assertThat(read(SSMS + "c".repeat(65) + ",c@example.org,1,,0,,1").bad())
        .containsExactly("4 ID_TOO_LONG");
  }

  @Test
  void namesTheLineThatSpoilsAFile() {
    assertFault(read(ROWS), MoveInRefusal.NO_HEADER, "line 1 lacks Id, Email");
    assertFault(read(""), MoveInRefusal.NO_HEADER, "line 1");
    assertFault(
        read("\n" + SSMS.replace("TwoFactor", "")),
        MoveInRefusal.NO_HEADER,
        "line 2 lacks TwoFactorEnabled");
    assertFault(read("email," + SSMS), MoveInRefusal.COLUMN_REPEATED, "line 1: Email");
    assertFault(read(SSMS + "c,\"c@exam\n" + ROWS), MoveInRefusal.QUOTE_BROKEN, "line 4");
    assertFault(
        Reading.users(
            folder, Bytes.utf8(SSMS).append(Bytes.of(ROWS.getBytes(ISO_8859_1))).toArray()),
        MoveInRefusal.NOT_UNICODE,
        "line 4");
  }

  private Reading<ForeignUser> read(String text) {
    return Reading.users(folder, text.getBytes(UTF_8));
  }

  private static void assertFault(Reading<?> reading, Reason reason, String detail) {
    assertThat(reading.fault().map(Refusal::reason)).contains(reason);
    assertThat(reading.fault().orElseThrow().detail()).contains("table.csv, " + detail);
  }
}
