package dev.ledge.editor.interop.ceramic;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Imports a Ceramic fragment, or a file of several by their ids, as a level each. */
public final class CeramicImporter implements Importer {
    @Override
    public String name() {
        return "Ceramic fragments";
    }

    @Override
    public List<String> endings() {
        return List.of("fragment", "fragments");
    }

    @Override
    public boolean recognises(Candidate file) {
        return endings().contains(file.ending()) || file.has("id", "items", "width", "height");
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        Intake intake = new Intake(file);
        Node top = intake.json(file);
        boolean several = !top.has("width")
                && !top.fields().isEmpty()
                && top.fields().stream().allMatch(Node::isObject);
        Draft draft = new Draft(intake);
        Map<String, String> kinds = new HashMap<>();
        for (Node fragment : several ? top.fields() : List.of(top)) {
            new FragmentReader(fragment, draft, kinds).read(several ? fragment.name() : FileNames.stem(file));
        }
        return draft.finish(FileNames.stem(file));
    }
}
