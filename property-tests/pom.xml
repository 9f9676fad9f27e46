<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.estoc</groupId>
    <artifactId>estoc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>estoc-property-tests</artifactId>
  <name>Estoc oracle and properties</name>

  <properties>
    <!-- The JVM warns when it narrows MaxVectorSize to what the processor has. The tests say so themselves. -->
    <width.options>${test.options} -XX:-PrintWarnings</width.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.estoc</groupId>
      <artifactId>estoc</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- A JVM has one vector width, so the tests of the kernels get a JVM for each. The other tests share the
             256-bit one, and with it the kernels that it has compiled. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <argLine>${width.options} -XX:MaxVectorSize=32 -Destoc.expectedBits=256</argLine>
            </configuration>
          </execution>
          <execution>
            <id>128-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>every-width</groups>
              <argLine>${width.options} -XX:MaxVectorSize=16 -Destoc.expectedBits=128</argLine>
              <reportNameSuffix>128-bits</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>512-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>every-width</groups>
              <argLine>${width.options} -XX:MaxVectorSize=64 -Destoc.expectedBits=512</argLine>
              <reportNameSuffix>512-bits</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
