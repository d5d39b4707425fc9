package dev.ledge.runtime.assets;

import dev.ledge.runtime.model.ImageFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading an image.
 *
 * @param dense its {@code @2x} twin, if it has one of just twice the size
 * @param stamp how its files stood before they were read; empty for a picture that has no file to follow
 */
record LoadedImage(
        Texture texture, @Nullable Texture dense, @Nullable String failure, String stamp) {
    static LoadedImage read(ImageFile file) {
        String stamp = stampOf(file);
        try {
            Texture texture = Images.read(file);
            return new LoadedImage(texture, Images.denseTwin(file, texture).orElse(null), null, stamp);
        } catch (IOException e) {
            return new LoadedImage(Texture.MISSING, null, e.getMessage(), stamp);
        }
    }

    boolean isStale(ImageFile file) {
        return !stamp.isEmpty() && !stamp.equals(stampOf(file));
    }

    private static String stampOf(ImageFile file) {
        return file.isBuiltIn() ? "" : attributes(file) + " " + attributes(file.dense());
    }

    private static String attributes(ImageFile file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file.path(), BasicFileAttributes.class);
            return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
        } catch (IOException | InvalidPathException absent) {
            return "absent";
        }
    }
}
