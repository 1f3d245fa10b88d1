<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fragmine</groupId>
    <artifactId>fragmine-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fragmine-example-workflows</artifactId>
  <packaging>pom</packaging>
  <name>Fragmine example workflows</name>
  <description>Zips each workflow folder into a .knwf file that KNIME imports.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="knwf">
                  <attribute name="folder"/>
                  <sequential>
                    <zip destfile="${project.build.directory}/@{folder}.knwf" basedir="." includes="@{folder}/**"/>
                  </sequential>
                </macrodef>
                <knwf folder="common-scaffolds"/>
                <knwf folder="actives-against-inactives"/>
                <knwf folder="screen-to-alerts"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
