<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it fixes the version of no other library. Core installs it. -->
  <groupId>dev.batten</groupId>
  <artifactId>batten-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>One version for all of Batten's library modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-basis-rational</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-basis-exponential</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-basis-hyperbolic</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-param</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-surface</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.batten</groupId>
        <artifactId>batten-nurbs</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
