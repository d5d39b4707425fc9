package dev.ledge.editor.interop.phaser;

import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Importer;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The level JSON of the Phaser platformer tutorials, whose every piece has its kind already. */
public final class PhaserImporter implements Importer {
    @Override
    public String name() {
        return "Phaser tutorial levels";
    }

    @Override
    public List<String> endings() {
        return List.of("json");
    }

    @Override
    public boolean recognises(Candidate file) {
        return Stream.of(Piece.PLATFORM, Piece.HERO, Piece.COIN, Piece.SPIDER).anyMatch(piece -> file.has(piece.key));
    }

    @Override
    public Imported read(Path file) throws LedgeException {
        return Imported.of(PhaserImport.read(JsonFile.read(file)));
    }
}
