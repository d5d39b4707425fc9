package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a game comes before its players: its name and icon, and the window that it opens in. Immutable. */
@Internal
public final class Presentation {
    private static final Property<String> VERSION =
            Property.text("version", PropertyType.TEXT).latecomer().help("The game's own version, such as \"1.0\".");
    private static final Property<String> AUTHOR =
            Property.text("author", PropertyType.TEXT).latecomer().help("Who made the game.");

    /** The path of the game's icon. */
    public static final Property<String> ICON = Property.text("icon", PropertyType.TEXT)
            .latecomer()
            .help("The path of an image from the project's folder, best a square of 256 px; if empty, Ledge's icon.");

    /** What a game says of itself. */
    public static final Section GAME =
            Section.nested("game", "What an exported game says of itself.", VERSION, AUTHOR, ICON);

    private static final int SMALLEST_WINDOW = 64;
    private static final Property<Integer> WIDTH = side("width");
    private static final Property<Integer> HEIGHT = side("height");
    private static final Property<String> SCALING = Property.choice(
                    "scaling",
                    Stream.of(Scaling.values()).map(Scaling::toString).toList())
            .forgiving()
            .help("How the viewport suits the window: as large as fits, at a whole multiple of its size, stretched"
                    + " over all of it, or at its own size.");
    private static final Property<Boolean> FULL_SCREEN =
            Property.flag("fullScreen", false).latecomer().help("Whether the game starts on the whole screen.");

    /** The window of a game that is played by itself. */
    public static final Section WINDOW = Section.nested(
            "window", "The window of an exported game, and of ledge play.", WIDTH, HEIGHT, SCALING, FULL_SCREEN);

    private final Props project;
    private final Path folder;
    private final String title;

    /**
     * Takes what a project states.
     *
     * @param folder the folder of its file
     * @param first the level that the game starts with, whose name stands in for a missing title
     */
    public Presentation(Project project, Path folder, Level first) {
        this(
                project.props(),
                folder,
                Stream.of(Project.TITLE.get(project.props()), first.name())
                        .map(Presentation::oneLine)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse("Ledge"));
    }

    private Presentation(Props project, Path folder, String title) {
        this.project = project;
        this.folder = folder;
        this.title = title;
    }

    /** On one line, and never empty. */
    public String title() {
        return title;
    }

    /** On one line; empty if the project states none. */
    public String version() {
        return oneLine(VERSION.get(GAME.in(project)));
    }

    /** On one line; empty if the project states none. */
    public String author() {
        return oneLine(AUTHOR.get(GAME.in(project)));
    }

    /** The title with the version and the author, as far as there are any: {@code Cave 1.2, by Ada}. */
    public String credit() {
        return (title + " " + version()).strip() + (author().isEmpty() ? "" : ", by " + author());
    }

    /** The image that the project names as its icon, whether or not that exists. */
    public Optional<ImageFile> icon() {
        return iconOf(project, folder);
    }

    /** The same for a project's own properties, with the letter case that the file has on disk. */
    public static Optional<ImageFile> iconOf(Props project, Path folder) {
        return Optional.of(ICON.get(GAME.in(project)))
                .filter(name -> !name.isEmpty())
                .map(name ->
                        new ImageFile(folder, FilePaths.spelling(folder, name).orElse(name)));
    }

    /** The size of the window's inside. A side that is not stated follows from the other and the viewport's shape. */
    public Vec windowSize(Vec viewport) {
        double width = WIDTH.get(WINDOW.in(project));
        double height = HEIGHT.get(WINDOW.in(project));
        if (width == 0 && height == 0) {
            return viewport;
        }
        return new Vec(
                Math.max(SMALLEST_WINDOW, width > 0 ? width : Math.round(height * viewport.x() / viewport.y())),
                Math.max(SMALLEST_WINDOW, height > 0 ? height : Math.round(width * viewport.y() / viewport.x())));
    }

    public Scaling scaling() {
        String word = SCALING.get(WINDOW.in(project));
        return Stream.of(Scaling.values())
                .filter(each -> each.toString().equals(word))
                .findFirst()
                .orElseThrow();
    }

    public boolean isFullScreen() {
        return FULL_SCREEN.get(WINDOW.in(project));
    }

    /** The same, but never starting on the whole screen. */
    public Presentation windowed() {
        return new Presentation(project.withAt(WINDOW.pathTo(FULL_SCREEN), Value.Bool.FALSE), folder, title);
    }

    /** The properties of a project that gives the same presentation, and says nothing else. */
    public Props stated() {
        Props stated = Project.TITLE.set(Props.EMPTY, title);
        for (Section section : List.of(GAME, WINDOW)) {
            for (Property<?> property : section.properties()) {
                stated = stated.withAt(section.pathTo(property), property.value(section.in(project)));
            }
        }
        return stated;
    }

    private static Property<Integer> side(String name) {
        return Property.integer(name, 0)
                .label("Window " + name)
                .unit("px")
                .atLeast(0)
                .atMost(16_384)
                .forgiving()
                .help("The window's " + name + " at the start; if 0, as suits the viewport.");
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
