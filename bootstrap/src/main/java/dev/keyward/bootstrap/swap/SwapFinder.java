package dev.keyward.bootstrap.swap;

import dev.keyward.application.backup.BackupShelf;
import dev.keyward.application.common.Port;
import dev.keyward.application.movein.ForeignExport;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import io.micronaut.context.BeanContext;
import io.micronaut.context.ConfigurableBeanContext;
import io.micronaut.context.env.PropertiesPropertySourceLoader;
import io.micronaut.context.env.PropertySource;
import io.micronaut.context.exceptions.NonUniqueBeanException;
import io.micronaut.core.reflect.ClassUtils;
import io.micronaut.core.type.Argument;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.BeanDefinitionReference;
import io.micronaut.inject.BeanType;
import io.micronaut.inject.qualifiers.Qualifiers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** Reads the swaps from bean definitions, without making a bean. */
public final class SwapFinder {
  private static final String BEAN_FOLDER =
      "META-INF/micronaut/" + BeanDefinitionReference.class.getName() + "/";
  private static final List<String> BUILT_IN =
      List.of(
          "io.micronaut.",
          "dev.keyward.adapter.web.",
          "dev.keyward.adapter.store.",
          "dev.keyward.bootstrap.");

  /** With no team's beans, a start needs neither the forecast nor a search for their files. */
  private static final boolean PLAIN_JAR = isPlainJar();

  private final BeanContext beans;
  private final List<Swap> swaps = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> unused = new ArrayList<>();

  private SwapFinder(BeanContext beans) {
    this.beans = beans;
  }

  /** Only Keyward's own settings count: no stray variable may switch a protection off. */
  public static ApplicationContextBuilder newContext() {
    ApplicationContextBuilder context =
        ApplicationContext.builder()
            .environmentPropertySource(false)
            .deduceEnvironment(false)
            .bootstrapEnvironment(false);
    return PLAIN_JAR
        ? context.overrideConfigLocations().propertySources(ownProperties())
        : context.overrideConfigLocations("classpath:keyward/");
  }

  /** To find the file itself, Micronaut would index the whole jar once more. */
  private static PropertySource ownProperties() {
    PropertiesPropertySourceLoader loader = new PropertiesPropertySourceLoader();
    try (InputStream file =
        SwapFinder.class.getResourceAsStream("/keyward/application.properties")) {
      return PropertySource.of("keyward", loader.read("keyward", file), loader.getOrder());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A forecast from before the start, since the settings depend on it. Beans may hang on conditions
   * that it cannot know.
   */
  public static Swaps onClassPath() {
    if (PLAIN_JAR) {
      return Swaps.NONE;
    }
    ApplicationContext neverStarted =
        newContext().properties(Map.of("datasources.default.url", "jdbc:h2:unused")).build();
    neverStarted.getEnvironment().start();
    ((ConfigurableBeanContext) neverStarted).configure();
    return in(neverStarted);
  }

  public static Swaps in(BeanContext beans) {
    SwapFinder finder = new SwapFinder(beans);
    beans.getBeanDefinitionReferences().stream()
        .filter(bean -> isForeign(bean, bean.getBeanDefinitionName()))
        .<Class<?>>flatMap(bean -> ClassUtils.resolveHierarchy(bean.getBeanType()).stream())
        .filter(type -> type.isAnnotationPresent(Port.class))
        .distinct()
        .sorted(Comparator.comparing(Class::getSimpleName))
        .forEach(finder::examine);
    return new Swaps(finder.swaps, finder.faults, finder.unused);
  }

  private <T> void examine(Class<T> port) {
    Collection<BeanDefinition<T>> all = beans.getBeanDefinitions(port);
    List<BeanDefinition<T>> foreign = all.stream().filter(SwapFinder::isForeign).toList();
    if (foreign.isEmpty()) {
      return;
    }
    String name = port.getSimpleName();
    if (port.equals(ForeignExport.class) || port.equals(BackupShelf.class)) {
      unused.add(
          sourceOf(foreign.get(0)).getName()
              + " is not used: "
              + name
              + " cannot be swapped by a bean.");
      return;
    }
    try {
      beans
          .findBeanDefinition(port)
          .filter(SwapFinder::isForeign)
          .ifPresentOrElse(
              chosen -> note(port, chosen),
              () ->
                  unused.add(
                      "The "
                          + name
                          + " of "
                          + sourceOf(foreign.get(0)).getName()
                          + " is not used. Mark it as @Primary."));
    } catch (NonUniqueBeanException several) {
      faults.add(
          "There are several beans of "
              + name
              + ". Mark the one to use, and no other, as @Primary.");
    }
  }

  private <T> void note(Class<T> port, BeanDefinition<T> chosen) {
    Class<?> source = sourceOf(chosen);
    List<Argument<?>> needs =
        Stream.concat(
                Stream.of(chosen.getConstructor().getArguments()),
                chosen.getInjectedFields().stream().<Argument<?>>map(field -> field.asArgument()))
            .toList();
    swaps.add(
        new Swap(
            port, source.getName(), needs.stream().anyMatch(need -> getsOurs(need, port, chosen))));
    if (needs.stream()
        .anyMatch(need -> need.getType().equals(port) && Qualifiers.forArgument(need) == null)) {
      faults.add(
          "%s takes the %s that it makes, and would be handed itself. To wrap Keyward's, write a BeanCreatedEventListener."
              .formatted(source.getName(), port.getSimpleName()));
    }
  }

  /** Directly, or as a provider or a list. A team may also stack beans of its own. */
  private <T> boolean getsOurs(Argument<?> need, Class<T> port, BeanDefinition<T> chosen) {
    if (Stream.concat(Stream.of(need), Stream.of(need.getTypeParameters()))
        .noneMatch(type -> type.getType().equals(port))) {
      return false;
    }
    List<BeanDefinition<T>> others =
        beans.getBeanDefinitions(port, Qualifiers.<T>forArgument(need)).stream()
            .filter(bean -> !bean.equals(chosen))
            .toList();
    return !others.isEmpty() && others.stream().noneMatch(SwapFinder::isForeign);
  }

  private static boolean isPlainJar() {
    List<URL> folders = SwapFinder.class.getClassLoader().resources(BEAN_FOLDER).toList();
    try {
      return folders.size() == 1
          && folders.get(0).openConnection() instanceof JarURLConnection jar
          && jar.getJarFile().stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(BEAN_FOLDER) && !name.equals(BEAN_FOLDER))
              .allMatch(name -> isBuiltIn(name.substring(BEAN_FOLDER.length())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Class<?> sourceOf(BeanDefinition<?> bean) {
    return bean.getDeclaringType().orElse(bean.getBeanType());
  }

  private static boolean isForeign(BeanDefinition<?> bean) {
    return isForeign(bean, bean.getClass().getName());
  }

  /** None of Keyward's own adapters is marked as primary. */
  private static boolean isForeign(BeanType<?> bean, String definitionName) {
    return bean.isPrimary() || !isBuiltIn(definitionName);
  }

  private static boolean isBuiltIn(String className) {
    return BUILT_IN.stream().anyMatch(className::startsWith);
  }
}
