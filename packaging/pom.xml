<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ledge</groupId>
    <artifactId>ledge</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ledge-packaging</artifactId>
  <packaging>pom</packaging>
  <name>Ledge packages</name>
  <description>Packs the editor, and tries the archive and the installed runtime from outside</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.test.skip>false</maven.test.skip>
    <skipTests>${maven.test.skip}</skipTests>
    <archive>ledge-${project.version}</archive>
    <sample>${ledge.root}/samples/java-game</sample>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ledge</groupId>
      <artifactId>ledge-editor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <finalName>${archive}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <forkCount>1</forkCount>
              <systemPropertyVariables>
                <ledge.archive>${project.build.directory}/${archive}.zip</ledge.archive>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Installs into a repository of its own, so that verify leaves the user's as it was. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <projectsDirectory>${sample}</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/java-game</cloneProjectsTo>
          <pomIncludes>
            <pomInclude>pom.xml</pomInclude>
          </pomIncludes>
          <settingsFile>src/test/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>
            <goal>test</goal>
          </goals>
          <properties>
            <aether.offline.protocols>file</aether.offline.protocols>
            <failIfNoTests>true</failIfNoTests>
          </properties>
          <mavenOpts>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <failIfNoProjects>true</failIfNoProjects>
        </configuration>
        <executions>
          <execution>
            <id>java-game</id>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The sample's own pom knows nothing of Ledge's checks, so Error Prone sees it here. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${sample}/src/main/java/dev</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>installer</id>
      <properties>
        <runtime>${project.build.directory}/runtime</runtime>
        <image>${archive}-image</image>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>runtime</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <!-- jpackage lets the image export self-contained games. A JDK with no jmods cannot link it. -->
                    <condition property="tools" value=",jdk.jpackage" else="">
                      <available file="${java.home}/jmods"/>
                    </condition>
                    <delete dir="${runtime}"/>
                    <!-- All of Java SE, since an extension may use any of it. -->
                    <exec executable="${java.home}/bin/jlink" failonerror="true">
                      <arg value="--add-modules=java.se,jdk.charsets,jdk.unsupported,jdk.zipfs${tools}"/>
                      <arg line="--strip-debug --no-header-files --no-man-pages --output"/>
                      <arg file="${runtime}"/>
                    </exec>
                    <!-- For the runs before Ledge has made its own class data. -->
                    <exec executable="${runtime}/bin/java" failonerror="true">
                      <arg line="-Xshare:dump -Xlog:disable -XX:+UseSerialGC"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
              <execution>
                <id>deb</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <exec executable="sh" os="Linux" failonerror="true">
                      <arg file="${project.basedir}/src/deb/build"/>
                      <arg file="${project.build.directory}/${image}.tar.gz"/>
                      <arg value="${project.version}"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>image</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <finalName>${image}</finalName>
                  <descriptors>
                    <descriptor>src/assembly/image.xml</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
