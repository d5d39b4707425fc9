package dev.ledge.editor.panels.project;

import dev.ledge.editor.document.ProjectFolder;
import java.nio.file.Path;
import javafx.geometry.Point2D;

/** What the Project panel has the window do with a project's files. */
public interface ProjectCommands {
    void newLevel(ProjectFolder project);

    void addImages();

    /** Opens a level in a tab, or an image as a sprite. */
    void open(ProjectFolder.Item item);

    /** Places an image in the level, if this point of the screen is over it. */
    void drop(Path image, Point2D onScreen);

    void duplicate(ProjectFolder project, Path file);

    void rename(ProjectFolder project, Path file);

    void delete(ProjectFolder project, Path file);

    void makeStart(ProjectFolder project, Path level);
}
