<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.headstart</groupId>
    <artifactId>headstart</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>headstart-catalog</artifactId>
  <description>The admin API: the one writer of sites and products.</description>

  <dependencies>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-replica</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-web</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-feeds</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-signals</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.httpcomponents.client5</groupId>
      <artifactId>httpclient5</artifactId>
      <version>5.6.6</version>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-query</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.headstart</groupId>
      <artifactId>headstart-engine</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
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
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Reads a configuration mapping outside Quarkus. -->
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
