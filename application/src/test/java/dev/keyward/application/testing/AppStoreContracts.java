package dev.keyward.application.testing;

import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.AppOptionsStoreContract;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.client.ServiceTokenStoreContract;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.device.DeviceRequestStoreContract;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.grant.LogoutNoticeStoreContract;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.ClaimStoreContract;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.LoginNameStoreContract;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.identity.NameStoreContract;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.language.LanguageStoreContract;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.OutsideLoginStoreContract;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.outside.ProviderStoreContract;

/** Holds a set of {@link AppStores} to their contracts. */
public abstract class AppStoreContracts
    implements ProviderStoreContract,
        OutsideLoginStoreContract,
        NameStoreContract,
        LanguageStoreContract,
        LoginNameStoreContract,
        ClaimStoreContract,
        AppOptionsStoreContract,
        ServiceTokenStoreContract,
        LogoutNoticeStoreContract,
        DeviceRequestStoreContract {
  protected abstract AppStores appStores();

  @Override
  public LanguageStore languages() {
    return appStores().languages();
  }

  @Override
  public NameStore names() {
    return appStores().names();
  }

  @Override
  public LoginNameStore loginNames() {
    return appStores().loginNames();
  }

  @Override
  public ClaimStore claims() {
    return appStores().claims();
  }

  @Override
  public AppOptionsStore appOptions() {
    return appStores().appOptions();
  }

  @Override
  public ServiceTokenStore serviceTokens() {
    return appStores().serviceTokens();
  }

  @Override
  public LogoutNoticeStore logoutNotices() {
    return appStores().logoutNotices();
  }

  @Override
  public DeviceRequestStore deviceRequests() {
    return appStores().deviceRequests();
  }

  @Override
  public ProviderStore providers() {
    return appStores().providers();
  }

  @Override
  public OutsideLoginStore outsideLogins() {
    return appStores().outsideLogins();
  }
}
