package dev.ledge.runtime.assets;

import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Presentation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds out whether the image that a project names as its icon can be read. */
final class IconCheck {
    private IconCheck() {}

    /** A warning at most, since a file from before there were icons may mean something else by the key. */
    static List<Problem> of(ProjectFile project, Function<ImageFile, Optional<String>> failure) {
        Subject subject = Subject.root("the game");
        Presentation.iconOf(project.project().props(), project.json().folder())
                .ifPresent(icon -> failure.apply(icon)
                        .ifPresent(reason -> subject.warning(
                                Place.ROOT.at(Presentation.GAME.pathTo(Presentation.ICON)),
                                "has icon " + Subject.quote(icon.name()) + ", which " + reason
                                        + ". Ledge's own icon stands in for it.")));
        return project.json().locate(subject.findings());
    }
}
