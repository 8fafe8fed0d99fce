<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare-model-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-export</artifactId>
  <description>One exporter for each format</description>

  <dependencies>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-teach</artifactId>
      <version>${project.version}</version>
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
        <directory>../../resources/latex</directory>
        <targetPath>cosquare/latex</targetPath>
      </resource>
      <resource>
        <directory>../../resources/web</directory>
        <targetPath>cosquare/web</targetPath>
      </resource>
    </resources>
  </build>
</project>
