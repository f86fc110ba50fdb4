package dev.keyward.application.testing;

import dev.keyward.application.backup.BackupShelf;
import dev.keyward.application.backup.BackupShelfContract;
import dev.keyward.application.backup.InMemoryBackupShelf;
import dev.keyward.application.backup.StoreArchiveContract;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.common.StoreHealthContract;
import dev.keyward.application.upkeep.InMemoryInstallationStore;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.InstallationStoreContract;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.application.upkeep.StoreCleanerContract;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;

/** The fakes of the ports that look after a whole store keep their contracts. */
class WholeStoreFakesTest {
  @Nested
  class Health implements StoreHealthContract {
    private final FakeStoreHealth health = new FakeStoreHealth();

    @Override
    public StoreHealth health() {
      return health;
    }

    @Override
    public void cutOffStore() {
      health.inReach = false;
    }
  }

  @Nested
  class Installation implements InstallationStoreContract {
    @Override
    public InstallationStore installation() {
      return new InMemoryInstallationStore();
    }
  }

  @Nested
  class Cleaner implements StoreCleanerContract {
    private final InMemoryStores stores = new InMemoryStores();

    @Override
    public Stores stores() {
      return stores;
    }

    @Override
    public StoreCleaner cleaner() {
      return new InMemoryStoreCleaner(stores);
    }
  }

  @Nested
  class Archive implements StoreArchiveContract {
    private final Map<String, InMemoryStoreArchive.Backup> backups = new HashMap<>();

    @Override
    public Archived newStore() {
      InMemoryStores stores = new InMemoryStores();
      return new Archived(stores, new InMemoryStoreArchive(stores, backups));
    }

    @Override
    public String newLocation() {
      return StoreSamples.word();
    }
  }

  @Nested
  class Shelf implements BackupShelfContract {
    private final Set<String> written = new HashSet<>();
    private final BackupShelf shelf = new InMemoryBackupShelf(written);

    @Override
    public BackupShelf shelf() {
      return shelf;
    }

    @Override
    public void writeBackup(String location) {
      written.add(location);
    }

    @Override
    public boolean holdsBackup(String location) {
      return written.contains(location);
    }
  }
}
