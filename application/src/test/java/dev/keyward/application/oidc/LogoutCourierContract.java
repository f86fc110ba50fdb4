package dev.keyward.application.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link LogoutCourier} does. */
public interface LogoutCourierContract {
  LogoutCourier courier();

  /**
   * The address of an app that answers with this status, and sends a redirect on to one that would
   * answer 200.
   */
  String appAnswering(int status);

  /** The logout tokens that those apps have been sent. */
  List<String> received();

  @Test
  default void aTokenArrivesWholeAndAnySuccessCounts() {
    assertThat(courier().post(appAnswering(200), "eyJ.a-b_c.d")).isEmpty();
    assertThat(courier().post(appAnswering(204), "second")).isEmpty();
    assertThat(received()).containsExactly("eyJ.a-b_c.d", "second");
  }

  @Test
  default void anyOtherAnswerIsAFailureThatDoesNotQuoteTheToken() {
    List<Integer> statuses = List.of(302, 307, 400, 401, 503);
    for (int status : statuses) {
      assertThat(courier().post(appAnswering(status), "eyJ.secret").orElseThrow())
          .isNotBlank()
          .doesNotContain("secret", "\n");
    }
    assertThat(received()).as("no redirect was followed").hasSameSizeAs(statuses);
  }
}
