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

  <artifactId>tritwise-portfolio</artifactId>
  <description>The solver: the schedule of engines and the SMT-LIB interpreter</description>

  <dependencies>
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-ls-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-bitblast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tritwise</groupId>
      <artifactId>tritwise-quantifiers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
