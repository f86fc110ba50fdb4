package dev.keyward.bootstrap.upgrade;

import dev.keyward.bootstrap.testing.Server;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

/** On each kind of database, today's jar opens what the released one wrote, and its backup. */
@NeedsRelease
class ReleasedDataIT {
  private static ReleasedSite embedded;
  private static ReleasedSite mysql;

  @BeforeAll
  static void fillBothSites() {
    embedded = new ReleasedSite(Map.of());
    mysql = new ReleasedSite(Server.newMysqlDatabase());
  }

  @Nested
  class EmbeddedDatabase extends UpgradedSiteContract {
    EmbeddedDatabase() {
      super(embedded, embedded::upgrade);
    }
  }

  @Nested
  class EmbeddedBackup extends UpgradedSiteContract {
    EmbeddedBackup() {
      super(embedded, () -> embedded.restoreInto(Map.of()));
    }
  }

  @Nested
  class MysqlDatabase extends UpgradedSiteContract {
    MysqlDatabase() {
      super(mysql, mysql::upgrade);
    }
  }

  @Nested
  class MysqlBackup extends UpgradedSiteContract {
    MysqlBackup() {
      super(mysql, () -> mysql.restoreInto(Server.newMysqlDatabase()));
    }
  }
}
