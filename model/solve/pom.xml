<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare-model-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-solve</artifactId>
  <description>The reduction to canonical form, its certainty, and the working behind it</description>

  <dependencies>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-input</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of later modules share Forms. The jar is made even when tests are skipped, since they name it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
