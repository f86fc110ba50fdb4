package dev.keyward.adapter.web.site;

import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.application.mail.LinkAddressesContract;
import java.net.URI;
import java.util.Set;

class LinkRoutesTest implements LinkAddressesContract {
  @Override
  public LinkAddresses addresses() {
    return new LinkRoutes(
        new Site("Site", URI.create("https://login.example.org"), Set.of(), Site.MailMode.ON));
  }
}
