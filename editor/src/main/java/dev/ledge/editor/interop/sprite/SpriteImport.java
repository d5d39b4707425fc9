package dev.ledge.editor.interop.sprite;

import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.aseprite.AsepriteFile;
import dev.ledge.editor.interop.atlas.Atlas;
import dev.ledge.editor.interop.foreign.Candidate;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings any file that holds sprites into a project: an image, an Aseprite file or an atlas. */
public final class SpriteImport {
    /** The endings of the files that can be read. */
    public static final List<String> ENDINGS = Stream.of(ImageImport.ENDINGS, AsepriteFile.ENDINGS, List.of("json"))
            .flatMap(List::stream)
            .toList();

    private SpriteImport() {}

    /** Whether the file is an Aseprite file or an atlas. It looks into the file. */
    public static boolean isSheet(Path file) {
        return new SheetImporter().recognises(Candidate.of(file));
    }

    /** These files, but for the images and the further pages that come along with an atlas among them. */
    public static List<Path> withoutCompanions(List<Path> files) {
        Set<Path> companions = new HashSet<>();
        for (Path file : files) {
            if (FileNames.ending(file).equals("json")
                    && !companions.contains(file.toAbsolutePath().normalize())) {
                companions.addAll(companionsOf(file));
            }
        }
        return ImageImport.withoutTwins(files.stream()
                .filter(file -> !companions.contains(file.toAbsolutePath().normalize()))
                .toList());
    }

    /**
     * Reads a file's sprites, and keeps their images among the assets of {@code home}. No file is ever overwritten.
     *
     * @param home the folder of the project or level; null if there is none yet, and the images are kept beside the file
     */
    public static Converted<List<ImageImport>> of(Path file, @Nullable Path home) throws LedgeException {
        if (!AsepriteFile.isNamedLikeOne(file) && !FileNames.ending(file).equals("json")) {
            return new Converted<>(List.of(ImageImport.of(file, home)), List.of());
        }
        Intake intake = new Intake(file);
        List<ImageImport> sprites = new ArrayList<>();
        for (Sheet sheet : sheets(intake)) {
            sprites.add(ImageImport.of(sheet, intake, home));
        }
        return new Converted<>(sprites, intake.losses().notes());
    }

    static List<Sheet> sheets(Intake intake) throws LedgeException {
        return AsepriteFile.isNamedLikeOne(intake.file())
                ? List.of(new AsepriteFile(intake.file(), intake).sheet())
                : new Atlas(intake).sheets();
    }

    private static List<Path> companionsOf(Path atlas) {
        try {
            return new Atlas(new Intake(atlas)).companions();
        } catch (LedgeException reportedWhenRead) {
            return List.of();
        }
    }
}
