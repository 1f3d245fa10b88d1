<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs p2's own publishers in the Equinox that the pom has gathered in target/equinox. -->
<project name="update-site" default="publish">
  <property name="target" location="${project.build.directory}"/>
  <property name="equinox" location="${target}/equinox"/>
  <property name="site" location="${target}/repository"/>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${equinox}/plugins/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="-consoleLog -application org.eclipse.equinox.p2.publisher.@{application}"/>
        <arg line="-compress -metadataRepository"/>
        <arg value="${site.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="equinox">
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${equinox}/plugins" excludes="org.eclipse.osgi*.jar,*.launcher.jar,*.p2.repository.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*@start"/>
      </chainedmapper>
    </pathconvert>
    <delete dir="${equinox}/configuration"/>
    <!-- p2.core calls p2.repository as it stops, so that one starts earlier and stops later. -->
    <echo file="${equinox}/configuration/config.ini">osgi.bundles=${bundles},\
  reference:file:org.eclipse.equinox.p2.repository.jar@3:start
osgi.framework=file:plugins/org.eclipse.osgi.jar
osgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar
</echo>
  </target>

  <target name="publish" depends="equinox">
    <delete dir="${site}"/>
    <makeurl file="${site}" property="site.url" validate="false"/>
    <makeurl file="src/main/p2/category.xml" property="category.url"/>
    <p2 application="FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName Fragmine -artifactRepositoryName Fragmine"/>
      <arg value="-artifactRepository"/>
      <arg value="${site.url}"/>
      <arg value="-source"/>
      <arg file="${target}/source"/>
    </p2>
    <p2 application="CategoryPublisher">
      <arg line="-categoryQualifier org.fragmine -categoryDefinition"/>
      <arg value="${category.url}"/>
    </p2>
    <zip destfile="${target}/fragmine-update-site-${project.version}.zip" basedir="${site}"/>
  </target>
</project>
