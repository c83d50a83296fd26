<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <!-- Modes are stated, so that the builder's umask cannot lock out the service's account. -->
  <files>
    <file>
      <source>release/bin/posta</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>posta.jar</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>release</directory>
      <outputDirectory/>
      <excludes>
        <exclude>assembly.xml</exclude>
        <exclude>bin/posta</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>guides/**</include>
        <include>mappings/**</include>
        <include>routes/**</include>
        <include>sandbox</include>
        <include>sandbox/pom.xml</include>
        <include>sandbox/src/**</include>
        <include>testdata/**</include>
      </includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <!-- The folder alone, for its mode. -->
    <fileSet>
      <directory>release</directory>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>**/*</exclude>
      </excludes>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <!-- A set, because an offline build makes no bill of materials. -->
    <fileSet>
      <directory>${project.build.directory}/bom</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
