package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommentedFilesTest {
    @Test
    void changeToTheProjectsFileOnDiskStopsAtAComment(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("ledge.json"), "{\n  // Ask first\n}");

        assertThatThrownBy(() -> new ProjectFolder(file)
                        .amend(project -> new Project(
                                Project.TITLE.set(project.props(), "Cave"), project.definitions(), Map.of())))
                .hasMessageContaining("ledge.json:2:3: this would rewrite the file without its comments");
        assertThat(file).content().contains("Ask first");
    }
}
