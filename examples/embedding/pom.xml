<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edict</groupId>
    <artifactId>edict-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>edict-embedding-example</artifactId>
  <description>A program that uses Edict as a library.</description>

  <dependencies>
    <dependency>
      <groupId>dev.edict</groupId>
      <artifactId>engine-rules</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
