package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ReportTest {
  private static final String STEERING = "a\u202eb\u2067c\u009bd\u2028e\u200f";
  private static final String HONEST = "מפתח 👩\u200d💻";

  @Test
  void textDoesNotSteerTheTerminal() {
    assertThat(Report.text(named(STEERING))).isEqualTo("name: abc?d?e");
    assertThat(Report.text(List.of(named(STEERING), named(HONEST))))
        .isEqualTo("name\nabc?d?e\n" + HONEST);
  }

  @Test
  void jsonEscapesWhatWouldSteerItAndLosesNothing() {
    String json = Report.json(named(STEERING));

    assertThat(json).matches("[ -~]+");
    assertThat(JsonMapper.shared().readTree(json).get("name").asString()).isEqualTo(STEERING);
    assertThat(JsonMapper.shared().readTree(Report.json(named(HONEST))).get("name").asString())
        .isEqualTo(HONEST);
  }

  private static Result named(String name) {
    return new Result().with("name", name);
  }
}
