<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fragmine</groupId>
    <artifactId>fragmine-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fragmine-knime</artifactId>
  <packaging>bundle</packaging>
  <name>Fragmine KNIME nodes</name>
  <description>The OSGi bundle with the nodes, the library and the CDK modules that it needs.</description>

  <dependencies>
    <dependency>
      <groupId>org.fragmine</groupId>
      <artifactId>fragmine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fragmine</groupId>
      <artifactId>fragmine-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>5.1.9</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.fragmine.knime;singleton:=true</Bundle-SymbolicName>
            <Bundle-Vendor>The Fragmine authors</Bundle-Vendor>
            <Bundle-ActivationPolicy>lazy</Bundle-ActivationPolicy>
            <Require-Bundle>
              org.knime.core;bundle-version="[5.8.0,6.0.0)",
              org.knime.core.ui;bundle-version="[5.8.0,6.0.0)"
            </Require-Bundle>
            <!-- KNIME-CDK ships another CDK, so ours is neither exported nor imported. -->
            <Export-Package>!*</Export-Package>
            <Private-Package>org.fragmine.knime.*</Private-Package>
            <Import-Package>
              javax.imageio.*;javax.xml.*;org.w3c.dom;org.xml.sax.*;resolution:=optional,!*
            </Import-Package>
            <!-- Whole jars, so that the LGPL ones can be replaced. -->
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Include-Resource>
              {maven-resources},
              META-INF/LICENSE=${fragmine.root}/LICENSE,
              META-INF/NOTICE=${fragmine.root}/NOTICE
            </Include-Resource>
            <_removeheaders>Embed-*,Embedded-Artifacts,Private-Package,Include-Resource</_removeheaders>
            <_fixupmessages>
              "Host org.knime";is:=ignore,
              "Unused Import-Package";is:=ignore,
              "Classes found in the wrong directory";is:=ignore
            </_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
