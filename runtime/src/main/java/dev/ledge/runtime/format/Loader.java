package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of a level, a project or an exported scene. */
@Internal
public final class Loader {
    /** The name of the level's file in an exported scene's folder. */
    public static final String SCENE_FILE = "scene.json";

    /** Making these takes longer than reading a small level does. */
    private static final Map<Schema, Forms> FORMS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Schema schema;
    private final Forms forms;

    /** Reads a file that has been tidied. */
    private interface Reader<T> {
        T read(JsonFile file) throws LedgeException;
    }

    public Loader(Schema schema) {
        this.schema = schema;
        this.forms = FORMS.computeIfAbsent(schema, Forms::new);
    }

    /** The file that a path stands for: itself, or a folder's {@code ledge.json} or {@code scene.json}. */
    public static Path fileOf(Path path) throws LedgeException {
        Path whole = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(whole)) {
            return whole;
        }
        return Stream.of(ProjectFile.NAME, SCENE_FILE)
                .map(whole::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new LedgeException(
                        whole,
                        "is a folder with no " + ProjectFile.NAME + " or " + SCENE_FILE
                                + " in it. Name a level's file, a project or an exported scene."));
    }

    /** The {@code ledge.json} in the nearest folder above a level's file that has one. */
    public static Optional<Path> projectOf(Path levelFile) {
        return Stream.iterate(levelFile.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(ProjectFile.NAME))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Whether this is a project's file, not a level's. */
    public static boolean isProject(JsonFile file) {
        String format = file.root() instanceof Props top ? top.text(Keys.FORMAT, "") : "";
        return format.equals(Keys.PROJECT_FORMAT) || file.path().endsWith(ProjectFile.NAME);
    }

    /** Reads a level or an exported scene, or a project's start level. */
    public LevelFile load(Path path) throws LedgeException {
        return load(JsonFile.read(fileOf(path)));
    }

    /** Reads the level in this file, or the start level of the project in it. */
    public LevelFile load(JsonFile file) throws LedgeException {
        if (isProject(file)) {
            ProjectFile project = project(file);
            return level(JsonFile.read(project.startLevel()), project);
        }
        return level(file, ownerOf(file));
    }

    /** Reads the project that a level's file belongs to; null if there is none. */
    public @Nullable ProjectFile ownerOf(JsonFile file) throws LedgeException {
        boolean standalone = !(file.root() instanceof Props top) || Level.STANDALONE.get(top);
        Optional<Path> project = standalone ? Optional.empty() : projectOf(file.path());
        return project.isEmpty() ? null : project(JsonFile.read(project.get()));
    }

    public ProjectFile project(JsonFile file) throws LedgeException {
        Set<String> kinds = BuiltIns.DEFINITIONS.kinds().keySet();
        return readTidied(
                file,
                mendsKeys -> Tidier.tidy(file, forms.project(), file.folder(), kinds, mendsKeys),
                this::readProject,
                ProjectFile::warnings);
    }

    /** Reads a level as one of this project's, or of none. */
    public LevelFile level(JsonFile file, @Nullable ProjectFile project) throws LedgeException {
        Definitions known = project == null
                ? BuiltIns.DEFINITIONS
                : project.project().definitions().over(BuiltIns.DEFINITIONS);
        Path home = (project == null ? file : project.json()).folder();
        return readTidied(
                file,
                mendsKeys ->
                        Tidier.tidy(file, forms.level(), home, known.kinds().keySet(), mendsKeys),
                tidied -> readLevel(tidied, project),
                LevelFile::findings);
    }

    /** Where mended keys give errors and the keys as they stand give none, they are taken for another tool's. */
    private static <T> T readTidied(
            JsonFile file, Function<Boolean, JsonFile> tidy, Reader<T> reader, Function<T, List<Finding>> findings)
            throws LedgeException {
        JsonFile tidied = tidy.apply(true);
        Predicate<T> sound =
                read -> findings.apply(read).stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
        Supplier<Optional<T>> asItStands = () -> {
            try {
                return tidied.equals(file)
                        ? Optional.empty()
                        : Optional.of(reader.read(tidy.apply(false))).filter(sound);
            } catch (LedgeException noBetter) {
                return Optional.empty();
            }
        };
        try {
            T read = reader.read(tidied);
            return sound.test(read) ? read : asItStands.get().orElse(read);
        } catch (LedgeException e) {
            return asItStands.get().orElseThrow(() -> e);
        }
    }

    private ProjectFile readProject(JsonFile file) throws LedgeException {
        ModelReader reader = new ModelReader(schema, file, "the project");
        Project project = reader.project();
        file.throwErrors(Sizes.ofKinds(project.definitions(), "the project"));
        Definitions own = project.definitions();
        Definitions tidied = new CustomTidier(new Catalog(own.over(BuiltIns.DEFINITIONS), "")).definitions(own);
        return new ProjectFile(file, new Project(project.props(), tidied, project.levels()), reader.warnings());
    }

    private LevelFile readLevel(JsonFile file, @Nullable ProjectFile project) throws LedgeException {
        ModelReader reader = new ModelReader(schema, file, "the level");
        Level stated = reader.level();
        ProjectFile owner = Level.STANDALONE.get(stated.props()) ? null : project;
        Level scene = owner == null ? stated : owner.project().scene(stated);
        file.throwErrors(Sizes.ofKinds(scene.definitions(), "the level"));
        Catalog catalog = BuiltIns.catalog(scene);
        file.throwErrors(Sizes.ofObjects(stated, catalog));
        Level level = new CustomTidier(catalog).level(stated);
        if (!level.definitions().equals(stated.definitions())) {
            catalog = BuiltIns.catalog(owner == null ? level : owner.project().scene(level));
        }
        List<Finding> findings = new ArrayList<>(reader.warnings());
        findings.addAll(References.check(level, catalog, schema));
        findings.addAll(RuleCheck.check(
                level, owner == null ? Props.EMPTY : owner.project().levelDefaults(), catalog, schema));
        if (owner != null) {
            // Kinds' timelines can be checked only now, since they may name the level's swatches.
            List<Finding> ofProject = new ArrayList<>(owner.warnings());
            ofProject.addAll(References.checkKindsInPlay(owner.project(), catalog, schema));
            ofProject.addAll(RuleCheck.check(owner.project(), level, catalog, schema));
            owner = new ProjectFile(owner.json(), owner.project(), ofProject);
        }
        return new LevelFile(file, level, owner, findings);
    }
}
