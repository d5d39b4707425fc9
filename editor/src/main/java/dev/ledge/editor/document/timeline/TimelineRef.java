package dev.ledge.editor.document.timeline;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.TrackEdits;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names one timeline of an open level.
 *
 * @param kind the kind that it belongs to; empty for one of the level's own
 */
public record TimelineRef(String kind, String id) {
    /** The level's own timelines, then those of the kinds that it can use. */
    public static List<TimelineRef> allIn(OpenLevel level) {
        List<TimelineRef> all = new ArrayList<>();
        level.scene().timelines().forEach(timeline -> all.add(new TimelineRef("", timeline.id())));
        level.catalog()
                .definitions()
                .kinds()
                .forEach((kind, props) ->
                        Timeline.ofKind(props).forEach(timeline -> all.add(new TimelineRef(kind, timeline.id()))));
        return all;
    }

    /** A name that no timeline of this kind, or of the level, has yet. */
    public static TimelineRef fresh(OpenLevel level, String kind, String name) {
        return new TimelineRef(
                kind, TrackEdits.freeId(new TimelineRef(kind, name).siblings(level.scene(), level.catalog()), name));
    }

    public boolean isOfKind() {
        return !kind.isEmpty();
    }

    /** The timeline as it is shown, a drag in progress included. */
    public Optional<Timeline> shownIn(OpenLevel level) {
        return among(siblings(level.scene(), level.catalog()));
    }

    /** The timeline as the document has it. */
    public Optional<Timeline> storedIn(OpenLevel level) {
        return among(storedSiblings(level));
    }

    /**
     * The project with this timeline added, replaced, or with null removed. A kind's timelines are kept in the project's
     * file, where every level has them, unless the level defines the kind or has no project.
     */
    public Project write(OpenLevel open, @Nullable Timeline timeline) {
        List<Timeline> all = new ArrayList<>(storedSiblings(open));
        int index = all.stream().map(Timeline::id).toList().indexOf(id);
        if (index >= 0) {
            all.remove(index);
        }
        if (timeline != null) {
            all.add(index < 0 ? all.size() : index, timeline);
        }
        Level level = open.level();
        Project project = open.project();
        if (!isOfKind()) {
            return open.projectWith(level.withTimelines(all));
        }
        if (open.projectFile().isEmpty() || level.definitions().kinds().containsKey(kind)) {
            return open.projectWith(
                    level.withDefinitions(withTimelines(level.definitions(), all, project.definitions())));
        }
        return new Project(
                project.props(), withTimelines(project.definitions(), all, Definitions.NONE), project.levels());
    }

    private Definitions withTimelines(Definitions own, List<Timeline> timelines, Definitions below) {
        Map<String, Props> kinds = new LinkedHashMap<>(own.kinds());
        Props bare = kinds.getOrDefault(kind, Props.EMPTY).without(Timeline.OF_KIND);
        kinds.put(kind, bare);
        Definitions inherited = new Definitions(kinds, Map.of(), Map.of()).over(below.over(BuiltIns.DEFINITIONS));
        // An empty list is kept only where it hides timelines that the kind would otherwise inherit.
        if (!timelines.isEmpty() || new Catalog(inherited, "").kind(kind).has(Timeline.OF_KIND)) {
            kinds.put(
                    kind,
                    bare.with(
                            Timeline.OF_KIND,
                            new Value.Items(timelines.stream()
                                    .<Value>map(Timeline::stored)
                                    .toList())));
        } else if (bare.isEmpty() && BuiltIns.DEFINITIONS.kinds().containsKey(kind)) {
            kinds.remove(kind);
        }
        return own.withKinds(kinds);
    }

    private List<Timeline> storedSiblings(OpenLevel open) {
        return isOfKind()
                ? siblings(open.level(), BuiltIns.catalog(open.project().scene(open.level())))
                : open.level().timelines();
    }

    private List<Timeline> siblings(Level level, Catalog catalog) {
        return isOfKind() ? Timeline.ofKind(catalog.kind(kind)) : level.timelines();
    }

    private Optional<Timeline> among(List<Timeline> timelines) {
        return timelines.stream().filter(timeline -> timeline.id().equals(id)).findFirst();
    }

    /** What a list of timelines calls it. */
    @Override
    public String toString() {
        return isOfKind() ? id + " (every " + kind + ")" : id;
    }
}
