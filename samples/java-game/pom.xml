<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.ledge.samples</groupId>
  <artifactId>java-game</artifactId>
  <version>1.0</version>

  <name>A Java game on the Ledge runtime</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ledge</groupId>
      <artifactId>ledge-runtime</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Maven 3.8's own choice of these is too old for Java 17 and JUnit 5. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <groupId>org.openjfx</groupId>
        <artifactId>javafx-maven-plugin</artifactId>
        <version>0.0.8</version>
        <configuration>
          <mainClass>dev.ledge.samples.meadow/dev.ledge.samples.meadow.MeadowApplication</mainClass>
          <!-- Without these, Java 24 and newer warn about JavaFX. -->
          <options>
            <option>--enable-native-access=javafx.graphics,javafx.media</option>
            <option>-XX:+IgnoreUnrecognizedVMOptions</option>
            <option>--sun-misc-unsafe-memory-access=allow</option>
          </options>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
