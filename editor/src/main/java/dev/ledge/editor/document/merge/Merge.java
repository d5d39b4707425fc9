package dev.ledge.editor.document.merge;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import java.util.List;

/**
 * Joins the changes that two sides have made to a common base. They conflict only where they changed the same thing.
 * There the result has our value; but what one side deleted and the other worked on is kept.
 */
public final class Merge {
    private Merge() {}

    public static Merged<Level> levels(Level base, Level ours, Level theirs) {
        Versions<Level> versions = new Versions<>(base, ours, theirs);
        if (!versions.clash()) {
            return new Merged<>(versions.changed(), List.of());
        }
        ValueMerge values = new ValueMerge();
        DefinitionMerge definitions = new DefinitionMerge(values);
        Level merged = new Level(
                values.props(Trail.TOP, versions.map(Level::props)),
                definitions.merge(versions.map(Level::definitions)),
                new LayerMerge(values, versions).merge(),
                timelines(values, versions));
        return new Merged<>(definitions.withWhatItNeeds(merged, versions), values.conflicts());
    }

    /** Merges what {@code ledge.json} holds. The result has our levels. */
    public static Merged<Project> projects(Project base, Project ours, Project theirs) {
        Versions<Project> versions = new Versions<>(base, ours, theirs);
        ValueMerge values = new ValueMerge();
        Project merged = new Project(
                values.props(Trail.TOP, versions.map(Project::props)),
                new DefinitionMerge(values).merge(versions.map(Project::definitions)),
                ours.levels());
        return new Merged<>(merged, values.conflicts());
    }

    private static List<Timeline> timelines(ValueMerge values, Versions<Level> versions) {
        return Timeline.ofKind(values.props(
                Trail.TOP,
                versions.map(level -> Props.EMPTY.with(
                        Timeline.OF_KIND,
                        new Value.Items(level.timelines().stream()
                                .<Value>map(Timeline::stored)
                                .toList())))));
    }
}
