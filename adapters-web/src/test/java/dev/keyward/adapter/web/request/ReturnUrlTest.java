package dev.keyward.adapter.web.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnUrlTest {
  private static final String ORIGIN = "https://login.example.org";

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "/ /",
        "/a/b?c=d%20e&f=//g#h /a/b?c=d%20e&f=//g#h",
        "https://login.example.org/a /a",
        "'/ü 🔑' /%C3%BC%20%F0%9F%94%91"
      })
  void keepsLocalOnes(String asked, String expected) {
    assertThat(ReturnUrl.parse(asked, ORIGIN)).isEqualTo(Outcome.accepted(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://other.example",
        "//other.example",
        "/\\other.example",
        "/\t/other.example",
        "/a\r\nSet-Cookie: a=b",
        "javascript:void(0)",
        " /a",
        "other.example",
        "https://login.example.org.other.example/",
        "https://login.example.org//other.example",
        "https://login.example.org@other.example/"
      })
  void refusesAllOthers(String asked) {
    assertThat(ReturnUrl.parse(asked, ORIGIN))
        .isEqualTo(Outcome.refused(RequestRefusal.OUTSIDE_RETURN_URL));
  }
}
