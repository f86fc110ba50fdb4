package dev.keyward.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void everyRefusalHasWords() throws IOException {
    List<Reason> reasons =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.keyward")
                .stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Reason.class))
                .map(JavaClass::reflect)
                .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                .map(Reason.class::cast)
                .toList();

    assertThat(reasons).contains(PasskeyRefusal.UNKNOWN, RequestRefusal.CROSS_SITE);
    for (Reason reason : reasons) {
      String key = reason.feature() + ".refusal." + reason.code();
      assertThat(bundle(reason.feature()).getProperty(key))
          .as("%s in messages/%s.properties", key, reason.feature())
          .isNotNull();
    }
  }

  @Test
  void everyNoticeHasWords() throws IOException {
    for (Notice notice : Notice.values()) {
      assertThat(bundle("page"))
          .containsKey("page.notice." + notice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
  }

  private static Properties bundle(String feature) throws IOException {
    Properties messages = new Properties();
    try (InputStream file =
        Messages.class.getResourceAsStream("/keyward/messages/" + feature + ".properties")) {
      messages.load(file);
    }
    return messages;
  }
}
