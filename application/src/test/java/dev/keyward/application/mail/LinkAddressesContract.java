package dev.keyward.application.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import java.net.URI;
import org.junit.jupiter.api.Test;

/** What every {@link LinkAddresses} does. */
public interface LinkAddressesContract {
  LinkAddresses addresses();

  @Test
  default void everyPurposeHasAnAbsoluteAddressWithTheWholeToken() {
    Token token = Token.parse("-_".repeat(20) + "Az0").orElseThrow();

    for (LinkPurpose purpose : LinkPurpose.values()) {
      URI address = addresses().of(purpose, token);

      assertThat(address).as("%s", purpose).matches(URI::isAbsolute, "absolute");
      assertThat(address.toASCIIString()).as("%s", purpose).contains(token.text());
    }
  }
}
