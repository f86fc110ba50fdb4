package dev.keyward.bootstrap.upgrade;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks japicmp what would stop a program from compiling or linking against newer jars. */
final class BreakingChanges {
  private BreakingChanges() {}

  static List<String> between(List<Path> older, List<Path> newer, Set<String> classNames) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(older.stream().map(Path::toString).toList());
    options.setNewClassPath(newer.stream().map(Path::toString).toList());
    return new JarArchiveComparator(options)
        .compare(archives(older), archives(newer)).stream()
            .filter(type -> classNames.contains(type.getFullyQualifiedName()))
            .flatMap(BreakingChanges::in)
            .toList();
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
  }

  private static Stream<String> in(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            describe(name, type),
            describe(name + " superclass", type.getSuperclass()),
            type.getInterfaces().stream()
                .flatMap(each -> describe(name + " as " + each.getFullyQualifiedName(), each)),
            type.getFields().stream().flatMap(each -> describe(name + "." + each.getName(), each)),
            type.getConstructors().stream().flatMap(each -> inSignature(name, each)),
            type.getMethods().stream().flatMap(each -> inMethod(name + "." + each.getName(), each)))
        .flatMap(Function.identity());
  }

  private static Stream<String> inMethod(String name, JApiMethod method) {
    return Stream.concat(
        inSignature(name, method), describe(name + parameters(method), method.getReturnType()));
  }

  private static Stream<String> inSignature(String name, JApiBehavior behavior) {
    return Stream.<JApiCompatibility>concat(Stream.of(behavior), behavior.getParameters().stream())
        .flatMap(each -> describe(name + parameters(behavior), each));
  }

  private static Stream<String> describe(String where, JApiCompatibility element) {
    return element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        // The promise lets a port gain defaults, also for the methods that it has.
        .filter(
            change -> change.getType() != JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT)
        .map(change -> where + ": " + change.getType());
  }

  private static String parameters(JApiBehavior behavior) {
    return behavior.getParameters().stream()
        .map(JApiParameter::getType)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
