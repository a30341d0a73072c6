<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.batten</groupId>
    <artifactId>batten-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>batten-surface</artifactId>
  <description>Lofts through cross-sections, meshes, OBJ and STL.</description>

  <dependencies>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-param</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-basis-rational</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-basis-exponential</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-basis-hyperbolic</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
