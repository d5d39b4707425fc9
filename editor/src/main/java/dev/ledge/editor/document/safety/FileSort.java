package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.merge.Merge;
import dev.ledge.editor.document.merge.Merged;
import dev.ledge.editor.document.merge.Sharing;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of the two files behind a tab, the level's own or its project's, so that both can be looked after by the same code. */
public interface FileSort<T> {
    FileSort<Level> LEVEL = new OfLevel();
    FileSort<Project> PROJECT = new OfProject();

    Optional<Path> file(OpenLevel tab);

    /** What the file held when it was last read or written. */
    T saved(OpenLevel tab);

    /** What a save would write now. */
    T edited(OpenLevel tab);

    /** Notes what another program has put in the file. */
    void markRead(OpenLevel tab, T inFile);

    /** Makes one undoable step to another version. */
    void replace(OpenLevel tab, String label, T version);

    T read(JsonFile file) throws LedgeException;

    String text(T version, Path folder);

    Merged<T> merge(T base, T ours, T theirs);

    /** A version equal to {@code wanted}, to which the window can go from {@code known} at the cost of what differs. */
    T sharing(T known, T wanted);

    /** In a few words, what going from one version to another would do. */
    String difference(T from, T to);

    /** A level's own file. */
    final class OfLevel implements FileSort<Level> {
        private OfLevel() {}

        @Override
        public Optional<Path> file(OpenLevel tab) {
            return tab.file();
        }

        @Override
        public Level saved(OpenLevel tab) {
            return tab.saved();
        }

        @Override
        public Level edited(OpenLevel tab) {
            return tab.stored();
        }

        @Override
        public void markRead(OpenLevel tab, Level inFile) {
            tab.markRead(inFile);
        }

        @Override
        public void replace(OpenLevel tab, String label, Level version) {
            tab.replace(label, version);
        }

        @Override
        public Level read(JsonFile file) throws LedgeException {
            Loader loader = new Loader(Behaviours.SCHEMA);
            return loader.level(file, projectOf(file, loader)).level();
        }

        /** Kinds and paths that were typed by hand are mended by the project, as they were when the level was opened. */
        private static @Nullable ProjectFile projectOf(JsonFile file, Loader loader) {
            try {
                return loader.ownerOf(file);
            } catch (LedgeException toldOfByItself) {
                return null;
            }
        }

        @Override
        public String text(Level version, Path folder) {
            return new SavedForm(Behaviours.SCHEMA).text(version, folder);
        }

        @Override
        public Merged<Level> merge(Level base, Level ours, Level theirs) {
            return Merge.levels(base, ours, theirs);
        }

        @Override
        public Level sharing(Level known, Level wanted) {
            return Sharing.level(known, wanted);
        }

        @Override
        public String difference(Level from, Level to) {
            return Difference.between(from, to);
        }
    }

    /** A project's {@code ledge.json}. Its versions hold no levels, so they are equal when the files would be. */
    final class OfProject implements FileSort<Project> {
        private OfProject() {}

        @Override
        public Optional<Path> file(OpenLevel tab) {
            return tab.projectFile();
        }

        @Override
        public Project saved(OpenLevel tab) {
            return alone(tab.savedProject());
        }

        @Override
        public Project edited(OpenLevel tab) {
            return alone(tab.project());
        }

        @Override
        public void markRead(OpenLevel tab, Project inFile) {
            tab.markRead(inFile);
        }

        @Override
        public void replace(OpenLevel tab, String label, Project version) {
            tab.editProject(label, before -> new Project(version.props(), version.definitions(), before.levels()));
        }

        @Override
        public Project read(JsonFile file) throws LedgeException {
            return new Loader(Behaviours.SCHEMA).project(file).project();
        }

        @Override
        public String text(Project version, Path folder) {
            return new SavedForm(Behaviours.SCHEMA).text(version, folder);
        }

        @Override
        public Merged<Project> merge(Project base, Project ours, Project theirs) {
            return Merge.projects(base, ours, theirs);
        }

        @Override
        public Project sharing(Project known, Project wanted) {
            return wanted;
        }

        @Override
        public String difference(Project from, Project to) {
            return Difference.between(from, to);
        }

        private static Project alone(Project project) {
            return new Project(project.props(), project.definitions(), Map.of());
        }
    }
}
