package dev.keyward.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The shade plugin says nothing when a pattern no longer matches, as after a library's upgrade. */
class JarFiltersIT {
  /** The filter for all artifacts drops signatures and manifests, which need not exist. */
  private static final String EXCLUDES = "//filter[artifact != '*:*']/excludes/exclude";

  private static List<Path> inDependencies;
  private static List<Path> inKeywardJar;

  @BeforeAll
  static void listEntries() throws IOException {
    inKeywardJar = filesIn(System.getProperty("keyward.jar"));
    inDependencies = new ArrayList<>();
    for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (element.endsWith(".jar")) {
        inDependencies.addAll(filesIn(element));
      }
    }
  }

  static Stream<String> patterns() throws Exception {
    File pom = new File(System.getProperty("keyward.checkout"), "bootstrap/pom.xml");
    Node project = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom);
    NodeList excludes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(EXCLUDES, project, XPathConstants.NODESET);
    return IntStream.range(0, excludes.getLength())
        .mapToObj(i -> excludes.item(i).getTextContent());
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void aPatternNamesFilesOfTheDependenciesAndKeepsThemOutOfTheJar(String pattern) {
    assertThat(matching(pattern, inDependencies))
        .as("%s in the dependencies", pattern)
        .isNotEmpty();
    assertThat(matching(pattern, inKeywardJar)).as("%s in keyward.jar", pattern).isEmpty();
  }

  private static List<Path> matching(String pattern, List<Path> files) {
    // For Maven, unlike for a glob, "any folders" includes none.
    PathMatcher glob =
        FileSystems.getDefault().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
    return files.stream().filter(glob::matches).toList();
  }

  private static List<Path> filesIn(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .map(entry -> Path.of(entry.getName()))
          .toList();
    }
  }
}
