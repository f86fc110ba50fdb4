package dev.keyward.adapter.store.migration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** One migration on the class path, as Flyway would describe it. */
record Script(int version, String description, String file, String sql) {
  static final String FOLDER = "keyward/db";
  private static final Pattern NAME = Pattern.compile("V([1-9]\\d{0,8})__(\\w+)\\.sql");

  /**
   * In the order of their versions.
   *
   * @throws IOException also for a file or a place that only Flyway understands
   */
  static List<Script> all() throws IOException {
    ClassLoader loader = Script.class.getClassLoader();
    List<URL> folders = Collections.list(loader.getResources(FOLDER));
    if (folders.size() != 1) {
      throw new IOException(FOLDER + " is on the class path " + folders.size() + " times");
    }
    List<Script> scripts = new ArrayList<>();
    for (String file : filesIn(folders.get(0))) {
      Matcher name = NAME.matcher(file);
      try (InputStream text = loader.getResourceAsStream(FOLDER + "/" + file)) {
        if (text == null || !name.matches()) {
          throw new IOException(file + " is no plain migration");
        }
        scripts.add(
            new Script(
                Integer.parseInt(name.group(1)),
                name.group(2).replace('_', ' '),
                file,
                new String(text.readAllBytes(), UTF_8)));
      }
    }
    scripts.sort(Comparator.comparingInt(Script::version));
    return scripts;
  }

  /** Of the lines without their ends. */
  int checksum() {
    CRC32 sum = new CRC32();
    sum.update(sql.replace("\r", "").replace("\n", "").getBytes(UTF_8));
    return (int) sum.getValue();
  }

  private static List<String> filesIn(URL folder) throws IOException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      String prefix = FOLDER + "/";
      return jar.getJarFile().stream()
          .map(JarEntry::getName)
          .filter(name -> name.startsWith(prefix) && !name.equals(prefix))
          .map(name -> name.substring(prefix.length()))
          .toList();
    }
    if (!folder.getProtocol().equals("file")) {
      throw new IOException(folder + " cannot be listed");
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (URISyntaxException odd) {
      throw new IOException(odd);
    }
  }
}
