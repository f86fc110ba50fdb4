package dev.keyward.application.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.ClientId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link AppOptionsStore} does. Its clients are stored nowhere. */
public interface AppOptionsStoreContract {
  AppOptionsStore appOptions();

  @Test
  default void keepsEveryOptionAndListsThoseThatRequireAPasskey() {
    ClientId app = new ClientId("app-" + StoreSamples.accountId());
    ClientId capital = new ClientId(app.text().toUpperCase(Locale.ROOT));
    List<String> scopes = IntStream.range(10, 30).mapToObj(i -> i + ",".repeat(98)).toList();
    AppOptions full =
        new AppOptions(
            ClaimRelease.BY_SCOPE,
            Requirement.PASSKEY,
            Set.of(AppSwitch.values()),
            "u".repeat(500),
            "a".repeat(200),
            scopes,
            "h".repeat(500));

    appOptions().save(app, AppOptions.DEFAULT);
    appOptions().save(app, full);
    appOptions().save(capital, AppOptions.DEFAULT);

    assertThat(appOptions().find(app)).contains(full);
    assertThat(appOptions().requiringPasskey()).contains(app).doesNotContain(capital);
    appOptions().remove(app);
    assertThat(appOptions().find(app)).isEmpty();
    assertThat(appOptions().find(capital)).contains(AppOptions.DEFAULT);
  }

  @Test
  default void lockingStoresOptionsOnlyWhereThereAreNone() {
    ClientId app = new ClientId("app-" + StoreSamples.accountId());

    assertThat(appOptions().lock(app, AppOptions.AS_FIRST_RELEASED))
        .isEqualTo(AppOptions.AS_FIRST_RELEASED);
    assertThat(appOptions().lock(app, AppOptions.DEFAULT)).isEqualTo(AppOptions.AS_FIRST_RELEASED);
    assertThat(appOptions().find(app)).contains(AppOptions.AS_FIRST_RELEASED);
  }
}
