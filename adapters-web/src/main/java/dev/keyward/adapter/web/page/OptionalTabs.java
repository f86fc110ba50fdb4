package dev.keyward.adapter.web.page;

/** Tells which of the account's tabs this site has a use for. Reads the store. */
public interface OptionalTabs {
  boolean hasProviders();
}
