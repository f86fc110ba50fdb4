<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.keyward</groupId>
    <artifactId>keyward-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>keyward-application</artifactId>
  <description>Use cases and the ports they need. The test jar holds the store contracts and in-memory fakes.</description>

  <dependencies>
    <dependency>
      <groupId>dev.keyward</groupId>
      <artifactId>keyward-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For scripts/mutate. One run covers domain too, so that the tests of both modules count. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <additionalClasspathElements>
                <element>${project.basedir}/../domain/target/test-classes</element>
              </additionalClasspathElements>
              <targetTests>dev.keyward.*</targetTests>
              <threads>2</threads>
              <outputFormats>HTML,XML</outputFormats>
              <jvmArgs>
                <arg>-Djqwik.database=${project.build.directory}/jqwik-database</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
