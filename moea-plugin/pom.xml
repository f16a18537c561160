<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.robustmo</groupId>
    <artifactId>robustmo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>robustmo-moea</artifactId>
  <name>RobustMO for MOEA Framework</name>
  <description>Robust problems and indicators for MOEA Framework.</description>

  <properties>
    <module.name>org.robustmo.moea</module.name>
    <javadoc.doclint>all</javadoc.doclint>
    <javadoc.strict>true</javadoc.strict>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.robustmo</groupId>
      <artifactId>robustmo-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moeaframework</groupId>
      <artifactId>moeaframework</artifactId>
      <version>${moea.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The example project stands outside the build, so it is checked along with these tests. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/test/java</root>
                    <root>${project.basedir}/../examples/moea/src/main/java</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
