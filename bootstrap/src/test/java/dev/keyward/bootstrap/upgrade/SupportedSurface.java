package dev.keyward.bootstrap.upgrade;

import dev.keyward.application.movein.ImportListener;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the classes that docs/swapping-adapters.md promises, as found in a build. */
final class SupportedSurface {
  private static final Pattern PORT_MARK = Pattern.compile("(?m)^(@Port\\b|/\\*\\*[\\s*]*Port:)");
  private static final Pattern OWN_TYPE = Pattern.compile("dev\\.keyward\\.[\\w.$]+");

  private SupportedSurface() {}

  static Set<String> of(Build build) throws IOException, ClassNotFoundException {
    Set<String> surface = reachableFrom(ports(build), build);
    surface.add("dev.keyward.bootstrap.Keyward");
    surface.addAll(
        named(
            "\\w+Contract|AllStoreContracts|Stores|RevocationStores|InMemoryStores",
            build.testJar("application")));
    surface.addAll(
        named("PasskeyVerifierContract|SoftwareAuthenticator", build.testJar("adapters-web")));
    surface.addAll(named("KeywardRules|AdapterLibraries", build.testJar("bootstrap")));
    return surface;
  }

  /** The first release marks its ports in Javadoc, so this reads the source. */
  private static List<String> ports(Build build) throws IOException {
    Path sources = build.folder().resolve("application/src/main/java");
    // The first release counted this callback among them.
    List<String> ports = new ArrayList<>(List.of(ImportListener.class.getName()));
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (PORT_MARK.matcher(Files.readString(file)).find()) {
          ports.add(className(sources.relativize(file).toString()));
        }
      }
    }
    return ports;
  }

  private static Set<String> reachableFrom(List<String> ports, Build build)
      throws IOException, ClassNotFoundException {
    URL[] jars = {build.jar("domain").toUri().toURL(), build.jar("application").toUri().toURL()};
    Set<String> reached = new TreeSet<>();
    // The usual parent would answer with today's classes.
    try (URLClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
      Deque<String> waiting = new ArrayDeque<>(ports);
      while (!waiting.isEmpty()) {
        String name = waiting.remove();
        if (reached.add(name)) {
          signatures(loader.loadClass(name))
              .flatMap(signature -> OWN_TYPE.matcher(signature).results())
              .map(MatchResult::group)
              .forEach(waiting::add);
        }
      }
    }
    return reached;
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName),
            Stream.of(type.getGenericInterfaces()).map(Type::getTypeName),
            Stream.ofNullable(type.getPermittedSubclasses())
                .flatMap(Stream::of)
                .map(Class::getName),
            visible(type.getDeclaredConstructors(), Constructor::toGenericString),
            visible(type.getDeclaredMethods(), Method::toGenericString),
            visible(type.getDeclaredFields(), Field::toGenericString))
        .flatMap(Function.identity());
  }

  /** Without each member's own name, which would read as that of a type. */
  private static <M extends Member> Stream<String> visible(
      M[] members, Function<M, String> signature) {
    return Stream.of(members)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .map(
            member ->
                signature
                    .apply(member)
                    .replace(member.getDeclaringClass().getName() + "." + member.getName(), ""));
  }

  /** With their nested classes. */
  private static List<String> named(String simpleNames, Path jar) throws IOException {
    Pattern wanted = Pattern.compile(".*/(" + simpleNames + ")(\\$[A-Z]\\w*)*\\.class");
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(JarEntry::getName)
          .filter(wanted.asMatchPredicate())
          .map(SupportedSurface::className)
          .toList();
    }
  }

  private static String className(String path) {
    return path.substring(0, path.lastIndexOf('.')).replace('/', '.');
  }
}
