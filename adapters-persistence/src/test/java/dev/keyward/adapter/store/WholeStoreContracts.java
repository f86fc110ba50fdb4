package dev.keyward.adapter.store;

import dev.keyward.application.backup.StoreArchive;
import dev.keyward.application.backup.StoreArchiveContract;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.common.StoreHealthContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.Stores;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.InstallationStoreContract;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.application.upkeep.StoreCleanerContract;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

/** The contracts of the ports that look after a whole store. Each test gets new databases. */
abstract class WholeStoreContracts {
  private final String engine;
  private final List<ArchivedStore> opened = new ArrayList<>();
  @TempDir Path scratch;

  WholeStoreContracts(String engine) {
    this.engine = engine;
  }

  @AfterEach
  void closeStores() {
    opened.forEach(ArchivedStore::close);
  }

  private ArchivedStore open() throws IOException {
    ArchivedStore another = ArchivedStore.on(engine, scratch);
    opened.add(another);
    return another;
  }

  /** Each method of {@link Stores} returns the bean of its type. */
  private static Stores portsOf(ArchivedStore store) {
    return (Stores)
        Proxy.newProxyInstance(
            Stores.class.getClassLoader(),
            new Class<?>[] {Stores.class},
            (proxy, port, arguments) -> store.bean(port.getReturnType()));
  }

  @Nested
  class OneStore implements StoreHealthContract, InstallationStoreContract, StoreCleanerContract {
    private ArchivedStore store;

    @BeforeEach
    void openStore() throws IOException {
      store = open();
    }

    @Override
    public StoreHealth health() {
      return store.bean(StoreHealth.class);
    }

    /** Closes the pool, because other tests share the server. */
    @Override
    public void cutOffStore() {
      store.close();
    }

    @Override
    public InstallationStore installation() {
      return store.bean(InstallationStore.class);
    }

    @Override
    public Stores stores() {
      return portsOf(store);
    }

    @Override
    public StoreCleaner cleaner() {
      return store.bean(StoreCleaner.class);
    }
  }

  @Nested
  class Archive implements StoreArchiveContract {
    @Override
    public Archived newStore() throws IOException {
      ArchivedStore store = open();
      return new Archived(portsOf(store), store.bean(StoreArchive.class));
    }

    @Override
    public String newLocation() {
      return scratch.resolve(StoreSamples.word()).toString();
    }
  }
}
