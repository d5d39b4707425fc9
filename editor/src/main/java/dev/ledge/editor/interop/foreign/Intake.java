package dev.ledge.editor.interop.foreign;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.format.TextFile;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One import under way: it reads the files, within an {@link Allowance}, and keeps the losses and the images made. */
public final class Intake {
    private final Path file;
    private final Allowance allowance = new Allowance();
    private final Losses losses = new Losses();
    private final Map<ImageFile, byte[]> made = new LinkedHashMap<>();
    private final Map<ImageFile, Optional<Vec>> sizes = new HashMap<>();
    private final List<Problem> guesses = new ArrayList<>();
    private final Set<Path> counted = new HashSet<>();
    /** The pictures last asked for, since the parts of a few atlases are asked for in turn. */
    private final Map<ImageFile, Optional<Texture>> held = new HashMap<>();

    /** The copies that are yet to be made of each image. */
    private final Map<ImageFile, List<Order>> orders = new LinkedHashMap<>();

    private long heldPixels;

    private record Order(ImageFile copy, UnaryOperator<Texture> change, Node at) {}

    /** Starts the import of this file. */
    public Intake(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    public Path file() {
        return file;
    }

    /** The folder to make sprites and tilesets in. */
    public Path folder() {
        return requireNonNull(file.getParent());
    }

    public Allowance allowance() {
        return allowance;
    }

    public Losses losses() {
        return losses;
    }

    /** A file's text, in whichever common encoding it was saved, or in the one that it declares as XML does. */
    public String text(Path source) throws LedgeException {
        allowance.spendFile(source);
        TextFile read = TextFile.read(source);
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([a-zA-Z][\\w.-]*)")
                .matcher(read.text());
        if (!read.warnings().isEmpty() && declared.lookingAt() && Charset.isSupported(declared.group(1))) {
            try {
                return new String(Files.readAllBytes(source), Charset.forName(declared.group(1)));
            } catch (IOException e) {
                throw LedgeException.failed(source, "read", e);
            }
        }
        guesses.addAll(read.warnings());
        read.warnings().forEach(warning -> losses.add(warning.toString()));
        return read.text();
    }

    public Node json(Path source) throws LedgeException {
        return json(source, text(source));
    }

    /** Parses the {@link #text} of a file. */
    public Node json(Path source, String text) throws LedgeException {
        try {
            return JsonTree.read(source, text, allowance);
        } catch (LedgeException e) {
            // A wrongly guessed encoding may be what broke the JSON.
            throw new LedgeException(Stream.concat(
                            guesses.stream().filter(guess -> source.equals(guess.file())), e.problems().stream())
                    .toList());
        }
    }

    /** The file that a value names, which the import cannot do without. */
    public Path needed(Node reference) throws LedgeException {
        String name = reference.required().text("");
        return FileSearch.find(reference.file(), name)
                .orElseThrow(() -> reference.error(Subject.quote(name)
                        + (FilePaths.isRemote(name) ? " is on a network, and Ledge fetches nothing." : " is missing.")
                        + " Put that file beside this one, or correct the path."));
    }

    /** The image that a value names. One that is missing is reported when the project is written. */
    public ImageFile image(Node reference) throws LedgeException {
        String name = reference.text("");
        Optional<Path> found = FileSearch.find(reference.file(), name);
        if (found.isEmpty() && FilePaths.isRemote(name)) {
            losses.add("Images on a network are never fetched", name);
        }
        if (found.isPresent() && counted.add(found.get())) {
            Path twin = new ImageFile(folder(), found.get().toString()).dense().path();
            allowance.spendImageBytes(
                    found.get().toFile().length() + twin.toFile().length(), reference);
        }
        Path path = found.orElseGet(() -> folder().resolve(FileNames.safe(FileSearch.lastStep(name))));
        return new ImageFile(
                folder(),
                new ImageFile(requireNonNull(path.getParent()), "./" + path.getFileName()).nameFrom(folder()));
    }

    /** Keeps a picture that no file holds, to be written as {@code name.png} among the project's assets. */
    public ImageFile make(String name, Texture picture) {
        return make(name, picture.png());
    }

    ImageFile make(String name, byte[] png) {
        // The folder that is not there keeps it apart from real files, and from other pictures of the same name.
        ImageFile image = new ImageFile(folder(), ".made/" + made.size() + "/" + FileNames.safe(name) + ".png");
        made.put(image, png);
        allowance.holdImageBytes(png.length);
        return image;
    }

    /**
     * Counts a changed copy of an image, and names it. It is made only by {@link #makeCopies}, so that too many are
     * refused before any work is done.
     *
     * @return the image itself if it cannot be read; empty if it is too large to be copied
     */
    public Optional<ImageFile> orderCopy(ImageFile image, UnaryOperator<Texture> change, Node at)
            throws LedgeException {
        Vec size;
        try {
            size = Images.sizeOf(made.containsKey(image) ? content(image) : Images.bytes(image));
        } catch (IOException reportedWhenWritten) {
            return Optional.of(image);
        }
        long area = (long) (size.x() * size.y());
        if (area > Allowance.LARGEST_PICTURE) {
            return Optional.empty();
        }
        // The first copy also pays for unpacking the original.
        allowance.spendPixels(orders.containsKey(image) ? area : 2 * area, at);
        ImageFile copy = make(FileNames.stem(image.path()), new byte[0]);
        orders.computeIfAbsent(image, unused -> new ArrayList<>()).add(new Order(copy, change, at));
        return Optional.of(copy);
    }

    /** Makes the copies that have been ordered. */
    public void makeCopies() throws LedgeException {
        for (Map.Entry<ImageFile, List<Order>> each : orders.entrySet()) {
            Optional<Texture> picture = hold(each.getKey());
            if (picture.isEmpty()) {
                losses.add(
                        "These images cannot be read, so a placeholder stands in for their recoloured copies",
                        each.getKey().fileName());
            }
            for (Order order : each.getValue()) {
                byte[] png = picture.map(order.change()).orElse(Texture.MISSING).png();
                allowance.spendImageBytes(png.length, order.at());
                made.put(order.copy(), png);
            }
        }
        orders.clear();
    }

    /** The content of an image that {@link #make} has returned. */
    public byte[] content(ImageFile image) {
        return requireNonNull(made.get(image));
    }

    /** An image's pixels, which count each time that they must be unpacked; empty if it cannot be read. */
    public Optional<Texture> picture(ImageFile image, Node at) throws LedgeException {
        boolean known = held.containsKey(image);
        Optional<Texture> picture = hold(image);
        allowance.spendPixels(known ? 0 : area(picture), at);
        return picture;
    }

    private Optional<Texture> hold(ImageFile image) {
        if (!held.containsKey(image) && heldPixels > Allowance.LARGEST_PICTURE) {
            held.clear();
            heldPixels = 0;
        }
        return held.computeIfAbsent(image, unused -> {
            Optional<Texture> picture = read(image);
            heldPixels += area(picture);
            return picture;
        });
    }

    private static long area(Optional<Texture> picture) {
        return picture.map(texture -> (long) texture.width() * texture.height()).orElse(0L);
    }

    private Optional<Texture> read(ImageFile image) {
        try {
            byte[] content = made.get(image);
            return Optional.of(content == null ? Images.read(image) : Images.decode(content));
        } catch (IOException reportedWhenWritten) {
            return Optional.empty();
        }
    }

    /** An image's width and height; empty if it cannot be read. */
    public Optional<Vec> size(ImageFile image) {
        return sizes.computeIfAbsent(
                image, unused -> hold(image).map(picture -> new Vec(picture.width(), picture.height())));
    }

    /** Ends the import. */
    Imported finish(Project project, List<Mappable> mappables) {
        return new Imported(project, made, mappables, losses.notes());
    }
}
