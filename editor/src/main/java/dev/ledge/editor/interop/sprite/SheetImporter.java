package dev.ledge.editor.interop.sprite;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.aseprite.AsepriteFile;
import dev.ledge.editor.interop.atlas.Atlas;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes a project of an Aseprite file or an atlas, with a level that shows each sprite. */
public final class SheetImporter implements Importer {
    private static final double GAP = 16;

    @Override
    public String name() {
        return "Aseprite files, sprite sheets' JSON";
    }

    @Override
    public List<String> endings() {
        return AsepriteFile.ENDINGS;
    }

    @Override
    public boolean recognises(Candidate file) {
        return endings().contains(file.ending()) || Atlas.recognises(file);
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        Intake intake = new Intake(file);
        Draft draft = new Draft(intake);
        List<LevelObject> objects = new ArrayList<>();
        Vec at = new Vec(GAP, GAP);
        Box filled = new Box(0, 0, 1, 1);
        for (Sheet sheet : SpriteImport.sheets(intake)) {
            String sprite = draft.addSprite(sheet.name(), sheet.image(), sheet.props());
            at = at.x() > Level.WIDTH.fallback() ? new Vec(GAP, filled.bottom()) : at;
            Box box = Box.between(at, at.plus(sheet.size()));
            objects.add(new LevelObject(
                    "sprite-" + (objects.size() + 1),
                    "decoration",
                    Boxes.stated(ObjectProperties.SPRITE.set(Props.EMPTY, sprite), box)));
            filled = filled.union(box.grown(GAP));
            at = new Vec(box.right() + GAP, at.y());
        }
        Props level = Level.NAME.set(Props.EMPTY, FileNames.stem(file));
        level = Level.HEIGHT.set(Level.WIDTH.set(level, Boxes.tidy(filled.right())), Boxes.tidy(filled.bottom()));
        draft.addLevel(level, List.of(new ObjectLayer("main", Props.EMPTY, ObjectList.of(objects))), List.of());
        return draft.finish(FileNames.stem(file));
    }
}
