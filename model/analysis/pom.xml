<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare-model-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-analysis</artifactId>
  <description>Facts about forms: comparisons, pairs, phases, real forms, families and random forms</description>

  <dependencies>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-solve</artifactId>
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
</project>
