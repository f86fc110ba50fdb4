package dev.keyward.adapter.web.site;

import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import jakarta.inject.Singleton;
import java.net.URI;

/** Says which page takes each kind of mailed link. */
@Singleton
final class LinkRoutes implements LinkAddresses {
  private final Site site;

  LinkRoutes(Site site) {
    this.site = site;
  }

  @Override
  public URI of(LinkPurpose purpose, Token token) {
    String path =
        switch (purpose) {
          case CONFIRM_SIGN_UP, INVITATION -> Routes.CONFIRM_EMAIL;
          case CONFIRM_NEW_EMAIL -> Routes.CONFIRM_NEW_EMAIL;
          case RECOVER, RECOVER_CLEARED, OPERATOR_RECOVERY -> Routes.FINISH_RECOVERY;
        };
    return URI.create(site.origin() + Routes.withCode(path, token.text()));
  }
}
