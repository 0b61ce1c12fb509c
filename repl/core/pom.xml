<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dotted</groupId>
    <artifactId>dotted-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dotted-core</artifactId>
  <description>The analysis library: no dependencies, no I/O, no presentation.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The engine's tests use the same random grammars and oracles. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The other modules ask for this jar even when tests are not compiled. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Javadoc. The launcher of a checkout leaves it out, with -Dquick. -->
      <id>distribution</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <doctitle>Dotted core ${project.version}</doctitle>
              <doclint>all,-missing</doclint>
              <failOnError>${javadoc.strict}</failOnError>
              <failOnWarnings>${javadoc.strict}</failOnWarnings>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <groups>
                <group>
                  <title>Stable API</title>
                  <packages>dotted.core.budget:dotted.core.grammar:dotted.core.notation:dotted.core.yacc:dotted.core.sets:dotted.core.ll:dotted.core.lr:dotted.core.scan:dotted.core.parse:dotted.core.tree:dotted.core.forest</packages>
                </group>
              </groups>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
