<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare-model-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-scene</artifactId>
  <description>Formulas, sentences and pictures, with no JavaFX</description>

  <dependencies>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-solve</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
      <version>1.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>xmlgraphics-commons</artifactId>
      <version>2.11</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>cosquare</groupId>
      <artifactId>cosquare-input</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
        <directory>../../resources/wording</directory>
        <targetPath>cosquare/wording</targetPath>
      </resource>
    </resources>
  </build>
</project>
