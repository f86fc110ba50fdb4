package dev.keyward.application.outside;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.Provider;
import java.net.URI;

class FakeGatewayTest implements ProviderGatewayContract {
  private final FakeGateway gateway = new FakeGateway();

  @Override
  public ProviderGateway gateway() {
    return gateway;
  }

  @Override
  public Provider provider() {
    return new Provider("corp", "Corp", Outsider.ISSUER, "keyward", Bytes.EMPTY, false);
  }

  @Override
  public Provider providerThatIsDown() {
    gateway.down.add(Outsider.ISSUER);
    return provider();
  }

  @Override
  public String logIn(URI loginAddress, String subject) {
    return gateway.logIn(loginAddress, Outsider.testimony(subject, "owner@example.org", true));
  }
}
