package dev.keyward.bootstrap.proxy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real proxy, and what a machine's own configuration puts around the example file. */
enum Proxy {
  NGINX("nginx.conf") {
    @Override
    String localize(String example, int port) {
      return example
          .replace("listen 443", "listen 127.0.0.1:" + port)
          .replaceAll("/etc/ssl/[a-z.]+\\.(crt|key)", "site.$1");
    }

    @Override
    String surround(String sites, int port) {
      String tempPaths =
          Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
              .map(kind -> kind + "_temp_path " + kind + ";\n")
              .collect(Collectors.joining());
      return "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\nhttp {\naccess_log off;\n"
          + tempPaths
          + sites
          + "}\n";
    }

    @Override
    String forWildcard(String example) {
      return example
          .replaceFirst("(?s)server \\{\\s+listen[^;]+;\\s+server_name login.*", "")
          .replace(
              "server_name app.example.org",
              "server_name ~^(?<app_host>[a-z0-9-]+\\.wild\\.localhost)$")
          .replace("$server_name", "$app_host");
    }

    @Override
    List<String> command(Path config) {
      return List.of(
          program("nginx"),
          "-e",
          "stderr",
          "-p",
          config.getParent().toString(),
          "-c",
          config.toString());
    }
  },

  CADDY("Caddyfile") {
    @Override
    String localize(String example, int port) {
      return example.replace(".example.org {", ".example.org:" + port + " {");
    }

    /** The extra site loads the certificate for all, so no authority is asked or created. */
    @Override
    String surround(String sites, int port) {
      return """
          {
            admin off
            auto_https off
            skip_install_trust
            default_bind 127.0.0.1
          }
          certificate.localhost:%d {
            tls site.crt site.key
          }
          """
              .formatted(port)
          + sites;
    }

    @Override
    List<String> command(Path config) {
      return List.of(
          program("caddy"), "run", "--adapter", "caddyfile", "--config", config.toString());
    }
  },

  HAPROXY("haproxy.cfg") {
    @Override
    String localize(String example, int port) {
      return example
          .replace("bind :443", "bind 127.0.0.1:" + port)
          .replace("/etc/haproxy/certs/", "site.crt")
          .replace("/etc/haproxy", Path.of("../docs/examples").toAbsolutePath().toString())
          .replace("global\n", "global\n    ssl-load-extra-del-ext\n    maxconn 100\n");
    }

    /** The copies share one frontend, so sections of one name are merged. */
    @Override
    String surround(String sites, int port) {
      Map<String, Set<String>> sections = new LinkedHashMap<>();
      for (String section : sites.split("\n(?=\\S)", -1)) {
        List<String> lines = section.lines().toList();
        sections.computeIfAbsent(lines.get(0), name -> new LinkedHashSet<>()).addAll(lines);
      }
      return sections.values().stream()
          .flatMap(Set::stream)
          .collect(Collectors.joining("\n", "", "\n"));
    }

    @Override
    List<String> command(Path config) {
      return List.of(program("haproxy"), "-db", "-f", config.toString());
    }
  };

  final String file;

  Proxy(String file) {
    this.file = file;
  }

  /** Swaps the example's listening port and certificate paths. */
  abstract String localize(String example, int port);

  abstract String surround(String sites, int port);

  abstract List<String> command(Path config);

  /** Makes the changes that the docs give for a wildcard. */
  String forWildcard(String example) {
    return example;
  }

  /** Where scripts/test unpacks the libraries that an unpacked program needs. */
  static String librariesBeside(String program) {
    return Stream.of("x86_64", "aarch64")
        .map(
            machine ->
                Path.of(program)
                    .resolveSibling("../lib/" + machine + "-linux-gnu")
                    .toAbsolutePath()
                    .toString())
        .collect(Collectors.joining(":"));
  }

  private static String program(String name) {
    return Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":", -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Found no " + name + ". Run scripts/test."))
        .toString();
  }
}
