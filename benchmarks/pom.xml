<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.edict</groupId>
    <artifactId>edict-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>edict-benchmarks</artifactId>
  <description>The engine beside other matchers, on the same requests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.edict</groupId>
      <artifactId>edict</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>exchange.core2</groupId>
      <artifactId>exchange-core</artifactId>
      <version>0.5.3</version>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.parity</groupId>
      <artifactId>parity-match</artifactId>
      <version>0.7.0</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
