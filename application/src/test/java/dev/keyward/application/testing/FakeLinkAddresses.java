package dev.keyward.application.testing;

import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import java.net.URI;

/** Gives addresses whose scheme-specific part is the token. */
public final class FakeLinkAddresses implements LinkAddresses {
  @Override
  public URI of(LinkPurpose purpose, Token token) {
    return URI.create("link:" + token.text());
  }
}
