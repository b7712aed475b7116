<?xml version="1.0" encoding="UTF-8"?>
<!-- The archives that users download. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>runtime.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <includes>
        <include>README*</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>recipes/**</include>
        <include>reference/**</include>
        <include>schemas/**</include>
        <include>submissions/**</include>
      </includes>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
        <exclude>**/bezout-out/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
