package dev.ledge.editor.interop.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script stands in for jpackage, which takes ten seconds or more. {@code -Dledge.jpackage} runs the real one too. */
@EnabledOnOs(OS.LINUX)
class JpackageTest extends GameExportTestBase {
    private static final String NAME = "Its HOME id 100 PATH .. a b";

    @Test
    void titleAndAuthorReachJpackageAsPlainWordsAndTheApplicationTakesTheFoldersPlace() throws Exception {
        Installation installation = withTool("""
                mkdir -p "output/$4/bin"
                printf '%s\\n' "$@" >"output/$4/arguments"
                printf '#!/bin/sh\\necho started with $#; exit 3' >"output/$4/bin/$4"
                chmod 555 "output/$4/bin/$4"
                """);
        export(installation).writeFolder(out, Set.of(GameSystem.LINUX));

        ExportedGame made = export(installation).writeApplication(out).result();

        assertThat(Files.readAllLines(out.resolve("arguments")))
                .containsSequence("--name", NAME)
                .containsSequence("--app-version", "2.1")
                .containsSequence("--vendor", "me");
        assertThat(out.resolve("game.zip")).doesNotExist();
        assertThat(Files.getPosixFilePermissions(out.resolve("bin/" + NAME))).contains(PosixFilePermission.OWNER_WRITE);
        assertThatThrownBy(made::play).hasMessageEndingWith("play.sh: started with 0");
    }

    @Test
    void failureIsPassedOnInTheToolsOwnWordsAndNothingIsWritten() {
        assertThatThrownBy(() ->
                        export(withTool("echo 'Error: no jmods' >&2; exit 1")).writeApplication(out))
                .isInstanceOf(LedgeException.class)
                .hasMessageContaining(
                        "jpackage: could not make the application: Error: no jmods. It needs a whole JDK");
        assertThat(out).doesNotExist();
    }

    @Test
    void missingToolIsNamedWithItsCure() {
        assertThatThrownBy(() ->
                        export(hollow(Optional.empty(), JavaFxBuild.current())).writeApplication(out))
                .hasMessageContaining("jpackage was not found. Install a JDK");
    }

    @ParameterizedTest
    @CsvSource({"!!!, Game", "con, con_", "Level 2..., Level 2", "--help, help"})
    void anyTitleGivesANameThatEverySystemTakes(String title, String name) {
        assertThat(Jpackage.plainName(title)).isEqualTo(name);
    }

    @Test
    @EnabledIfSystemProperty(named = "ledge.jpackage", matches = ".*")
    void realApplicationRunsWithNoJavaOnThePath() throws Exception {
        export(Installation.find()).writeApplication(out);
        ProcessBuilder check =
                new ProcessBuilder(out.resolve("bin/" + NAME).toString(), "--check").redirectErrorStream(true);
        check.environment().clear();

        assertThat(check.start().inputReader().lines())
                .singleElement()
                .asString()
                .startsWith("{\"tick\": 60,");
    }

    private Installation withTool(String script) throws IOException {
        Path tool = Files.writeString(folder.resolve("jpackage"), "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwx------"));
        return hollow(Optional.of(tool), JavaFxBuild.current());
    }
}
