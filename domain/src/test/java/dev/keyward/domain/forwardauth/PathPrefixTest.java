package dev.keyward.domain.forwardauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathPrefixTest {
  private static final PathPrefix API = new PathPrefix("/api/");
  private static final PathPrefix ADMIN = new PathPrefix("/admin/");

  private static AppUrl at(String target) {
    return new AppUrl("https", "app.example.org", "", target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/",
        "/api/v1/a.json",
        "/api/.well-known/",
        "/api/caf%C3%A9%20au+lait",
        "/api/x?to=/../%2e;"
      })
  void aPlainPathLiesInOnePlace(String target) {
    assertThat(API.surelyHolds(at(target))).isTrue();
    assertThat(ADMIN.mayHold(at(target))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/..",
        "/api/../x",
        "/api/.%E2%80%8B./x",
        "/api/%E2%80%A5/x",
        "/api/%25%32%65%25%32%65/x",
        "/api/%%32e%%32e/x",
        "/api/%2e%2e/x",
        "/api/.%2E/x",
        "/api/%252e%252e/x",
        "/api/..\\x",
        "/api/..;/x",
        "/./api/x",
        "/;/x",
        "/%2Fadmin",
        "/admin;x/y",
        "/admin./y",
        "/admin/C%23",
        "//api/x",
        "/api/%c0%ae%c0%ae/x",
        "/api/%EF%BC%8E%EF%BC%8E/x",
        "/api/%u002e",
        "/api/x%00",
        "/api/.%09./x",
        "/api/..%20/x",
        "/api/%20../x",
        "/api/+..+/x",
        "/api/..x"
      })
  void anAmbiguousPathIsNeverPublicAndFallsUnderEveryRule(String target) {
    assertThat(API.surelyHolds(at(target))).isFalse();
    assertThat(ADMIN.mayHold(at(target))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/api", "/apix", "/api.json", "/API/x", "/%61pi/x", "/x/api/", "/x?/api/"})
  void onlyTheExactSpellingIsPublic(String target) {
    assertThat(API.surelyHolds(at(target))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "/health, true",
    "/health?x, true",
    "/health/live, true",
    "/healthy, false",
    "/health.php, false"
  })
  void withoutAFinalSlashItStillEndsWithASegment(String target, boolean holds) {
    assertThat(new PathPrefix("/health").surelyHolds(at(target))).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({
    "/admin, true",
    "/ADMIN/x, true",
    "/%61dmin/x, true",
    "/admin.json, true",
    "/adm%C4%B1n/, true",
    "/adm%C4%B0n/, true",
    "/%EF%BD%81dmin, true",
    "/administrator, false",
    "/x/admin/, false",
    "/, false"
  })
  void aRuleHoldsForEverySpelling(String target, boolean holds) {
    assertThat(ADMIN.mayHold(at(target))).isEqualTo(holds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "api/", "/api/*", "/a b", "/a/../b", "//a", "/%61", "/a?b", "/a=b"})
  void refusesWhatIsNoPlainPath(String typed) {
    assertThat(PathPrefix.parse(typed).ifRefused().map(Refusal::reason))
        .contains(ForwardAuthRefusal.PATH_INVALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/./x",
        "/api/a%2Eb",
        "/api/a%2fb",
        "/api/a\\b",
        "/api/a%5cb",
        "/api/a;b",
        "/api/a%3Bb",
        "/api//x",
        "/api/%",
        "/api/x./y",
        "/api/x#y",
        "/api/x%3F",
        "/api/It%E2%80%99s",
        "/api/C%23",
        "/api/50%25.pdf"
      })
  void anAmbiguousPathThatCannotClimbFallsOnlyUnderTheRulesOfItsFolder(String target) {
    assertThat(API.surelyHolds(at(target))).isFalse();
    assertThat(API.mayHold(at(target))).isTrue();
    assertThat(new PathPrefix("/API/keys").mayHold(at(target))).isTrue();
    assertThat(ADMIN.mayHold(at(target))).isFalse();
  }
}
