package dev.keyward.domain.grant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScopeTest {
  @Test
  void onlyScopesThatWereAskedForAndAreKnownCount() {
    assertThat(Scope.texts(Scope.among(List.of("offline_access", "openid", "EMAIL", "other"))))
        .containsExactly("openid", "offline_access");
  }
}
