<?xml version="1.0" encoding="UTF-8"?>
<project>
  <parent><groupId>acme</groupId><artifactId>parent</artifactId><version>1.0</version></parent>
  <artifactId>core_3</artifactId>
  <properties><a>${b}.${b}</a><b>1</b><scope>compile</scope></properties>
  <dependencyManagement><dependencies>
    <dependency><groupId>acme</groupId><artifactId>bom</artifactId><version>${a}</version><type>pom</type><scope>import</scope></dependency>
    <dependency><groupId>${project.groupId}</groupId><artifactId>util</artifactId><version>[1.0,2.0)</version></dependency>
  </dependencies></dependencyManagement>
  <dependencies>
    <dependency><groupId>acme</groupId><artifactId>util</artifactId><scope>${scope}</scope><optional>true</optional><classifier>tests</classifier>
      <exclusions><exclusion><groupId>*</groupId><artifactId>log</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
