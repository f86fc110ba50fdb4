package dev.keyward.application.mail;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import java.net.URI;

/** The public address of the page that takes a link's token. */
@Port
@FunctionalInterface
public interface LinkAddresses {
  URI of(LinkPurpose purpose, Token token);
}
