package dev.keyward.application.oidc;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.App;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.oidc.Assurance;

/** A grant that stands, with its app and its account as they are now. */
public record Holder(App app, Grant grant, Account account, Assurance assurance) {}
