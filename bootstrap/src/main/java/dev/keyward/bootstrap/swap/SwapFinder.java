package dev.keyward.bootstrap.swap;

import dev.keyward.application.common.Port;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import io.micronaut.context.BeanContext;
import io.micronaut.context.ConfigurableBeanContext;
import io.micronaut.context.exceptions.NonUniqueBeanException;
import io.micronaut.core.io.service.MicronautMetaServiceLoaderUtils;
import io.micronaut.core.reflect.ClassUtils;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.BeanDefinitionReference;
import io.micronaut.inject.BeanType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads the swaps from bean definitions, without making a bean. */
public final class SwapFinder {
  private static final String BEANS = BeanDefinitionReference.class.getName();
  private static final List<String> BUILT_IN =
      List.of(
          "io.micronaut.",
          "dev.keyward.adapter.web.",
          "dev.keyward.adapter.store.",
          "dev.keyward.bootstrap.");

  private SwapFinder() {}

  /** Only Keyward's own settings count: no stray variable may switch a protection off. */
  public static ApplicationContextBuilder newContext() {
    return ApplicationContext.builder()
        .environmentPropertySource(false)
        .deduceEnvironment(false)
        .bootstrapEnvironment(false)
        .overrideConfigLocations("classpath:keyward/");
  }

  /** Before the start, since the settings depend on it. */
  public static Swaps onClassPath() {
    if (isPlainJar()) {
      return Swaps.NONE;
    }
    ApplicationContext neverStarted = newContext().build();
    neverStarted.getEnvironment().start();
    ((ConfigurableBeanContext) neverStarted).configure();
    return in(neverStarted);
  }

  private static Swaps in(BeanContext beans) {
    List<Class<?>> ports =
        beans.getBeanDefinitionReferences().stream()
            .filter(bean -> isForeign(bean, bean.getBeanDefinitionName()))
            .<Class<?>>flatMap(bean -> ClassUtils.resolveHierarchy(bean.getBeanType()).stream())
            .filter(type -> type.isAnnotationPresent(Port.class))
            .distinct()
            .sorted(Comparator.comparing(Class::getSimpleName))
            .toList();
    List<Swap> swaps = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Class<?> port : ports) {
      try {
        BeanDefinition<?> chosen = beans.findBeanDefinition(port).orElse(null);
        if (chosen == null || !isForeign(chosen, chosen.getClass().getName())) {
          continue;
        }
        Class<?> source = chosen.getDeclaringType().orElse(chosen.getBeanType());
        Swap swap = new Swap(port, source.getName(), takes(chosen, port));
        swaps.add(swap);
        if (swap.wraps() && !port.isAssignableFrom(source)) {
          faults.add(
              "A method of %s takes the %s that it makes, and would be handed its own result. Write a wrapper as a class."
                  .formatted(source.getName(), port.getSimpleName()));
        }
      } catch (NonUniqueBeanException several) {
        faults.add(
            "There are several beans of "
                + port.getSimpleName()
                + ". Mark the one to use, and no other, as @Primary.");
      }
    }
    return new Swaps(swaps, faults);
  }

  /** Spares the usual start the search. */
  private static boolean isPlainJar() {
    ClassLoader loader = SwapFinder.class.getClassLoader();
    try {
      return loader.resources("META-INF/micronaut/" + BEANS).count() == 1
          && MicronautMetaServiceLoaderUtils.findMicronautMetaServiceEntries(loader, BEANS).stream()
              .allMatch(SwapFinder::isBuiltIn);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isBuiltIn(String className) {
    return BUILT_IN.stream().anyMatch(className::startsWith);
  }

  /** None of Keyward's own adapters is marked as primary. */
  private static boolean isForeign(BeanType<?> bean, String definitionName) {
    return bean.isPrimary() || !isBuiltIn(definitionName);
  }

  /** Directly, or as a provider or a list of it. */
  private static boolean takes(BeanDefinition<?> bean, Class<?> port) {
    return bean.getRequiredComponents().contains(port)
        || Stream.of(bean.getConstructor().getArguments())
            .flatMap(argument -> Stream.of(argument.getTypeParameters()))
            .anyMatch(inner -> inner.getType().equals(port));
  }
}
