package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What an importer has read, before any {@link Mapping}.
 *
 * @param project with a title, all the definitions, and the levels by name, the first being where play starts. Images
 *     are referred to where they lie. Each foreign class is a kind that extends nothing.
 * @param made the content of the images that no file holds
 * @param mappables what the designer can give a part in play
 * @param notes what could not be carried over, a sentence each
 */
public record Imported(Project project, Map<ImageFile, byte[]> made, List<Mappable> mappables, List<String> notes) {
    /** Marks an object that is only a position, at the centre of its box. Given a part in play, it stands on that point. */
    public static final Property<Boolean> POINT = Property.flag("point", false);

    /** Names the layer that a tile layer was split from, whose part in play it shares. */
    public static final Property<String> SPLIT_FROM = Property.text("splitFrom", PropertyType.TEXT);

    public Imported {
        made = Map.copyOf(made);
        mappables = List.copyOf(mappables);
        notes = List.copyOf(notes);
    }

    /** One level that needs no mapping. Its definitions become the project's. */
    public static Imported of(Converted<Level> level) {
        Level only = level.result();
        return new Imported(NewProject.around(only.name(), only.name(), only), Map.of(), List.of(), level.notes());
    }

    public String title() {
        return Project.TITLE.get(project.props());
    }

    /**
     * Writes the project into a folder that has none, with its images copied in.
     *
     * @return the first level's file, and all the notes
     */
    public Converted<Path> write(Mapping mapping, Path folder) throws LedgeException {
        Converted<Project> mapped = mapping.applyTo(this);
        Converted<Path> written = NewProject.create(folder, mapped.result(), made);
        return new Converted<>(
                written.result(),
                Stream.of(notes, mapped.notes(), written.notes())
                        .flatMap(List::stream)
                        .toList());
    }
}
