package dev.keyward.application.testing;

import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;

/**
 * The ports of names, claims and apps that work without the accounts. They are apart from {@link
 * Stores}, which teams implement.
 */
public interface AppStores {
  HostOptionsStore hostOptions();

  NameStore names();

  LoginNameStore loginNames();

  LanguageStore languages();

  ClaimStore claims();

  AppOptionsStore appOptions();

  ServiceTokenStore serviceTokens();

  LogoutNoticeStore logoutNotices();

  DeviceRequestStore deviceRequests();

  ProviderStore providers();

  OutsideLoginStore outsideLogins();

  DeclarationStore declarations();
}
