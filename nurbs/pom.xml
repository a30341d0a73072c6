<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.batten</groupId>
    <artifactId>batten-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>batten-nurbs</artifactId>
  <description>NURBS: rational interpolation, weight repair, degree reduction, DXF and STEP.</description>

  <dependencies>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-param</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-basis-exponential</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.batten</groupId>
      <artifactId>batten-basis-rational</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
