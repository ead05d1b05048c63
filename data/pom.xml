<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tritwise</groupId>
    <artifactId>tritwise-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tritwise-data</artifactId>
  <description>Example problems, each with its answer, and tests of the manual and the sources</description>

  <dependencies>
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-portfolio</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- For the examples in the manual. -->
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-z3-presolver</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-workbench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>org/tritwise/data</targetPath>
        <includes>
          <include>*.smt2</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
