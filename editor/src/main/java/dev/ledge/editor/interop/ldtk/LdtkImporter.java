package dev.ledge.editor.interop.ldtk;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.List;

/** Imports an LDtk project, with every level of every world. */
public final class LdtkImporter implements Importer {
    @Override
    public String name() {
        return "LDtk projects";
    }

    @Override
    public List<String> endings() {
        return List.of("ldtk", "ldtkl");
    }

    @Override
    public boolean recognises(Candidate file) {
        return endings().contains(file.ending()) || file.has("jsonversion", "defs");
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        Intake intake = new Intake(FileNames.ending(file).equals("ldtkl") ? projectOf(file) : file);
        Node project = intake.json(intake.file());
        List<Room> levels = Room.all(project, intake);
        if (levels.isEmpty()) {
            throw project.error("the project has no levels.");
        }
        Draft draft = new Draft(intake);
        new LevelReader(project, draft).read(levels);
        if (levels.size() > 1) {
            intake.losses().add("Each level stands alone, so leaving one by its edge does not lead to its neighbour.");
        }
        return draft.finish(FileNames.stem(intake.file()));
    }

    /** A level's own file lies in a folder that is named after its project. */
    private static Path projectOf(Path level) throws LedgeException {
        Path folder = requireNonNull(level.toAbsolutePath().getParent());
        return FileSearch.find(folder, folder.getFileName() + ".ldtk")
                .orElseThrow(() ->
                        new LedgeException(level, "is one level of an LDtk project. Import the project's .ldtk file."));
    }
}
