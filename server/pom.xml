<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the jar that `gwtc servlet-jar` also builds: `mvn package` for jakarta.servlet, with -Pjavax for javax.servlet. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>gwtc</groupId>
  <artifactId>gwtc-servlet</artifactId>
  <version>0.1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>8</maven.compiler.release>
    <servlet.api>jakarta</servlet.api>
    <servlet.version>5.0.0</servlet.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${servlet.api}.servlet</groupId>
      <artifactId>${servlet.api}.servlet-api</artifactId>
      <version>${servlet.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>target/${servlet.api}</directory>
    <finalName>gwtc-servlet-${servlet.api}</finalName>
    <sourceDirectory>${project.build.directory}/sources</sourceDirectory>
    <resources>
      <resource>
        <directory>../lib</directory>
        <includes><include>com/google/gwt/user/client/rpc/impl/*.properties</include></includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${project.build.sourceDirectory}" encoding="UTF-8">
                  <fileset dir="src/main/java"/>
                  <fileset dir="../lib" includes="com/google/gwt/user/client/rpc/**/*.java"
                      excludes="**/Client*.java **/CodecTable.java **/RemoteServiceProxy.java"/>
                  <filterchain><replacestring from="jakarta.servlet" to="${servlet.api}.servlet"/></filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>javax</id>
      <properties>
        <servlet.api>javax</servlet.api>
        <servlet.version>4.0.1</servlet.version>
      </properties>
    </profile>
  </profiles>
</project>
