package dev.ledge.editor.interop.sprite;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An image file made into a sprite.
 *
 * @param name the file's, without its ending
 * @param size that of one frame, in level pixels
 */
public record ImageImport(String name, Sprite sprite, Vec size) {
    /** The endings of the files that can be read. */
    public static final List<String> ENDINGS = List.of("png", "jpg", "jpeg", "gif");

    private static final String FOLDER = "assets";

    /** These files, each {@code @2x} twin standing for the plain image beside it, which brings the twin along. */
    public static List<Path> withoutTwins(List<Path> files) {
        return files.stream()
                .map(file -> {
                    Path plain = file.resolveSibling(
                            FileNames.stem(file).replaceFirst(ImageFile.DENSE + "$", "") + ending(file));
                    return Files.isRegularFile(plain) ? plain : file;
                })
                .distinct()
                .toList();
    }

    /**
     * Reads an image and, unless it lies within {@code home} already, copies it to the assets there. An animated GIF
     * becomes a sheet with a clip. No file is ever overwritten.
     *
     * @param home the folder of the project or level; null if there is none yet, and the image is used where it lies
     */
    public static ImageImport of(Path source, @Nullable Path home) throws LedgeException {
        Path file = source.toAbsolutePath().normalize();
        ImageFile original = new ImageFile(
                requireNonNull(file.getParent()), file.getFileName().toString());
        byte[] content;
        byte[] twin;
        Texture picture;
        Optional<GifSheet> animation;
        try {
            content = Images.bytes(original);
            picture = Images.decode(content);
            animation = GifSheet.read(content);
            twin = Images.denseTwin(original, picture).isPresent() ? Images.bytes(original.dense()) : null;
        } catch (IOException e) {
            throw new LedgeException(file, e.getMessage() + ".");
        }
        Path root = home == null ? original.folder() : home;
        Path folder = file.startsWith(root) ? original.folder() : root.resolve(FOLDER);
        Props props = animation.map(GifSheet::props).orElse(Props.EMPTY);
        Path kept = animation.isPresent()
                ? keep(
                        folder,
                        FileNames.stem(file),
                        ".png",
                        animation.get().texture().png(),
                        null)
                : file.startsWith(root) ? file : keep(folder, FileNames.stem(file), ending(file), content, twin);
        boolean dense = FileNames.stem(file).endsWith(ImageFile.DENSE);
        if (dense) {
            props = Sprite.SCALE.set(props, 0.5);
        }
        if (dense || ending(file).toLowerCase(Locale.ROOT).startsWith(".jp")) {
            props = Sprite.FILTER.set(props, "smooth");
        }
        String path = root.relativize(kept).toString().replace(File.separatorChar, '/');
        Sprite sprite = new Sprite(Sprite.IMAGE.set(props, path), root);
        String name =
                FileNames.stem(file).replaceFirst(ImageFile.DENSE + "$", "").strip();
        Vec size = animation
                .map(sheet -> new Vec(sheet.frameWidth(), sheet.frameHeight()))
                .orElse(new Vec(picture.width(), picture.height()));
        return new ImageImport(name.isEmpty() ? "sprite" : name, sprite, size.times(sprite.scale()));
    }

    /** Writes the sheet that was made of a file, to where that file would be copied. */
    static ImageImport of(Sheet sheet, Intake intake, @Nullable Path home) throws LedgeException {
        Path beside = intake.folder();
        Path root = home == null ? beside : home;
        Path kept = keep(
                beside.startsWith(root) ? beside : root.resolve(FOLDER),
                FileNames.safe(sheet.name()),
                ".png",
                intake.content(sheet.image()),
                null);
        String path = root.relativize(kept).toString().replace(File.separatorChar, '/');
        return new ImageImport(
                sheet.name().isBlank() ? "sprite" : sheet.name(),
                new Sprite(Sprite.IMAGE.set(sheet.props(), path), root),
                sheet.size());
    }

    /** Writes under the first name that is free, or that has this content already, and whose twin's name is too. */
    private static Path keep(Path folder, String stem, String ending, byte[] content, byte @Nullable [] twin)
            throws LedgeException {
        for (int number = 1; ; number++) {
            ImageFile copy = new ImageFile(folder, stem + (number == 1 ? "" : "-" + number) + ending);
            if (isFreeFor(copy.path(), content) && isFreeFor(copy.dense().path(), twin)) {
                AtomicFile.write(copy.path(), content);
                if (twin != null) {
                    AtomicFile.write(copy.dense().path(), twin);
                }
                return copy.path();
            }
        }
    }

    private static boolean isFreeFor(Path file, byte @Nullable [] content) {
        return !Files.exists(file) || (content != null && AtomicFile.holds(file, content));
    }

    private static String ending(Path file) {
        return String.valueOf(file.getFileName()).substring(FileNames.stem(file).length());
    }
}
