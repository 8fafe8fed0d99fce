<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cosquare</groupId>
    <artifactId>cosquare</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cosquare-model-parent</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>algebra</module>
    <module>input</module>
    <module>solve</module>
    <module>analysis</module>
    <module>scene</module>
    <module>teach</module>
    <module>export</module>
    <module>api</module>
  </modules>
</project>
