package dev.keyward.adapter.web.theme;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.core.util.SupplierUtil;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.serializer.StandardJavaScriptSerializer;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Sets Thymeleaf up with Keyward's views and message bundle. */
@Factory
final class Templates {
  @Singleton
  @Replaces(TemplateEngine.class)
  TemplateEngine engine(Theme theme) {
    TemplateEngine engine = new TemplateEngine();
    engine.setDialect(standardDialect());
    engine.addTemplateResolver(new ThemeResolver(theme));
    engine.setMessageResolver(new BundleResolver());
    return engine;
  }

  /** Its writer of JavaScript values loads 400 classes, and only a theme's view could need it. */
  private static StandardDialect standardDialect() {
    Supplier<StandardJavaScriptSerializer> serializer =
        SupplierUtil.memoized(() -> new StandardJavaScriptSerializer(true));
    StandardDialect dialect = new StandardDialect();
    dialect.setJavaScriptSerializer((value, out) -> serializer.get().serializeValue(value, out));
    return dialect;
  }

  private static final class ThemeResolver extends AbstractConfigurableTemplateResolver {
    private final Theme theme;

    ThemeResolver(Theme theme) {
      this.theme = theme;
    }

    @Override
    protected ITemplateResource computeTemplateResource(
        IEngineConfiguration configuration,
        String owner,
        String view,
        String resource,
        String encoding,
        Map<String, Object> attributes) {
      return new StringTemplateResource(
          theme
              .read("views/" + view + ".html")
              .orElseThrow(() -> new IllegalStateException("No view is named " + view))
              .toUtf8());
    }
  }

  private static final class BundleResolver extends AbstractMessageResolver {

    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
      Texts texts = (Texts) context.getVariable(Texts.VARIABLE);
      return arguments == null ? texts.text(key) : texts.text(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return key;
    }
  }
}
