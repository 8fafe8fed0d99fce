<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare-model-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-teach</artifactId>
  <description>Derivations, practice, worksheets and lessons</description>

  <dependencies>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.1</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.errorprone</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-solve</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../../resources/gallery</directory>
        <targetPath>cosquare/gallery</targetPath>
      </resource>
    </resources>
  </build>
</project>
