<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.headstart</groupId>
    <artifactId>headstart</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>headstart-preparation</artifactId>
  <description>Prepares a query: ahead of time for a worker, or on a miss for its search.</description>

  <dependencies>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-query</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-platform</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-embedded</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
