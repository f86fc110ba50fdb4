package dev.keyward.application.testing;

import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.passkey.DeletedKeyStore;

/**
 * The two ports that work without the accounts. They are apart from {@link Stores}, which teams
 * implement.
 */
public interface RevocationStores {
  LineageStore lineage();

  DeletedKeyStore deletedKeys();
}
