package dev.ledge.editor.interop.aseprite;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.FrameTag;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** An Aseprite file, read as far as its cels, which are unpacked only to draw a frame. */
public final class AsepriteFile {
    /** The endings of such files. Adobe's palettes have the first too. */
    public static final List<String> ENDINGS = List.of("ase", "aseprite");

    private static final int MAGIC = 0xa5e0;
    private static final int FRAME_MAGIC = 0xf1fa;
    private static final int HEADER_BYTES = 128;
    private static final int CHUNK_HEADER_BYTES = 6;
    private static final int USUAL_MILLISECONDS = 100;
    private static final double OPAQUE = 255;

    private static final int OLD_PALETTE = 0x0004;
    private static final int OLDER_PALETTE = 0x0011;
    private static final int LAYER = 0x2004;
    private static final int CEL = 0x2005;
    private static final int COLOR_PROFILE = 0x2007;
    private static final int TAGS = 0x2018;
    private static final int PALETTE = 0x2019;
    private static final int USER_DATA = 0x2020;
    private static final int OLD_SLICES = 0x2021;
    private static final int SLICE = 0x2022;
    private static final int TILESET = 0x2023;

    private final Intake intake;
    private final Node place;
    private final String name;
    private final int width;
    private final int height;
    private final int headerFlags;
    private final Easel easel;
    private final IndexedColors colors = new IndexedColors();
    private final List<ArtLayer> layers = new ArrayList<>();
    /** The last layer read at each depth of the tree. */
    private final List<ArtLayer> groups = new ArrayList<>();

    private final List<Frame> frames = new ArrayList<>();
    private final List<FrameTag> tags = new ArrayList<>();
    private final List<UnaryOperator<Sheet>> slices = new ArrayList<>();

    private record Frame(int milliseconds, Map<Integer, ArtCel> celsByLayer, IntUnaryOperator palette) {}

    /** Reads a file within the import's limits. */
    public AsepriteFile(Path file, Intake intake) throws LedgeException {
        this.intake = intake;
        place = Node.at(file, 0, 0);
        name = FileNames.stem(file);
        Bytes all = new Bytes(file, content(file, intake));
        Bytes header = all.part(HEADER_BYTES);
        int count = header.skip(6).word();
        width = header.word();
        height = header.word();
        int depth = header.word();
        if (count == 0 || width == 0 || height == 0) {
            throw header.damaged("the sprite has no frames or no size");
        }
        if (depth != 8 && depth != 16 && depth != 32) {
            throw header.damaged("the colour depth is " + depth + " bits, not 8, 16 or 32");
        }
        headerFlags = header.dword();
        int speed = header.word();
        easel = new Easel(width, height, depth / Byte.SIZE, header.skip(8).octet(), intake.allowance(), place);
        int pixelWidth = header.skip(5).octet();
        int pixelHeight = header.octet();
        if (pixelWidth != pixelHeight && pixelWidth * pixelHeight != 0) {
            intake.losses().add("Pixels are square, so these lost their pixel ratio", name);
        }
        for (int frame = 0; frame < count; frame++) {
            readFrame(all.part(all.dword() - Integer.BYTES), speed == 0 ? USUAL_MILLISECONDS : speed);
        }
    }

    /** Whether a file has the ending of one. */
    public static boolean isNamedLikeOne(Path file) {
        return ENDINGS.contains(FileNames.ending(file));
    }

    /** The first frame, with its visible layers flattened. */
    public Texture picture() throws LedgeException {
        intake.allowance().spendPicture(width, height, place);
        if (frames.size() > 1) {
            intake.losses().add("Only the first frame of these was taken", name);
        }
        return new Texture(width, height, pixels(0));
    }

    /** Every frame, with a clip for each tag. */
    public Sheet sheet() throws LedgeException {
        Sheet sheet = Sheet.of(name, width, height, frames.size(), this::pixels, intake, place)
                .animated(tags, frames.stream().map(Frame::milliseconds).toList(), intake, place);
        for (UnaryOperator<Sheet> slice : slices) {
            sheet = slice.apply(sheet);
        }
        List<ArtLayer> shown = layers.stream().filter(ArtLayer::shown).toList();
        if (shown.size() > 1) {
            shown.forEach(layer -> intake.losses().add("These layers were flattened into one picture", layer.name()));
        }
        return sheet;
    }

    private static byte[] content(Path file, Intake intake) throws LedgeException {
        intake.allowance().spendFile(file);
        byte[] content;
        try {
            content = Files.readAllBytes(file);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        if (new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1).equals("ASEF")) {
            throw new LedgeException(
                    file, "is an Adobe palette, not an Aseprite sprite. Import it in the Palette panel.");
        }
        if (content.length < CHUNK_HEADER_BYTES
                || new Bytes(file, content).skip(4).word() != MAGIC) {
            throw new LedgeException(file, "is not an Aseprite file.");
        }
        return content;
    }

    private int[] pixels(int number) throws LedgeException {
        Frame frame = frames.get(number);
        int[] pixels = new int[width * height];
        for (ArtCel cel :
                frame.celsByLayer().values().stream().sorted(ArtCel.ORDER).toList()) {
            if (layers.get(cel.layer()).shown()) {
                easel.draw(pixels, cel, layers.get(cel.layer()), frame.palette());
            }
        }
        return pixels;
    }

    private void readFrame(Bytes frame, int usualMilliseconds) throws LedgeException {
        if (frame.word() != FRAME_MAGIC) {
            throw frame.damaged("frame " + (frames.size() + 1) + " does not start as a frame must");
        }
        int oldCount = frame.word();
        int milliseconds = frame.word();
        int newCount = frame.skip(2).dword();
        Map<Integer, ArtCel> cels = new HashMap<>();
        for (int left = newCount == 0 ? oldCount : newCount; left != 0; left--) {
            intake.allowance().spendObjects(1, place);
            int size = frame.dword();
            int type = frame.word();
            Bytes chunk = frame.part(size - CHUNK_HEADER_BYTES);
            switch (type) {
                case OLD_PALETTE -> colors.readOld(chunk, 255);
                case OLDER_PALETTE -> colors.readOld(chunk, 63);
                case PALETTE -> colors.read(chunk);
                case LAYER -> readLayer(chunk);
                case CEL -> readCel(chunk, cels);
                case TAGS -> readTags(chunk);
                case SLICE -> readSlice(chunk);
                case TILESET -> readTileset(chunk);
                default -> noteLoss(type, chunk);
            }
        }
        frames.add(new Frame(milliseconds == 0 ? usualMilliseconds : milliseconds, cels, colors.snapshot()));
    }

    private void noteLoss(int type, Bytes chunk) throws LedgeException {
        if (type == COLOR_PROFILE && chunk.word() == 2) {
            intake.losses().add("Colours are taken as sRGB, so these lost their colour profile", name);
        }
        if (type == OLD_SLICES) {
            intake.losses().add("The slices of these are in the form of a beta version, and were left out", name);
        }
        // Text or properties. A colour alone only marks a row of Aseprite's timeline.
        if (type == USER_DATA && (chunk.dword() & 0b101) != 0) {
            intake.losses().add("The user data in these was left out", name);
        }
    }

    private void readLayer(Bytes chunk) throws LedgeException {
        intake.allowance().spendLayer(place);
        int flags = chunk.word();
        int type = chunk.word();
        int depth = Math.min(chunk.word(), groups.size());
        int mode = chunk.skip(4).word();
        int stated = chunk.octet();
        String title = chunk.skip(3).text();
        boolean group = type == 1;
        boolean blends = (headerFlags & (group ? 2 : 1)) != 0;
        double opacity = blends ? stated / OPAQUE : 1;
        boolean reference = (flags & 64) != 0;
        boolean shown = (flags & 1) != 0
                && !reference
                && (depth == 0 || groups.get(depth - 1).shown());
        if (!shown) {
            intake.losses().add("These hidden and reference layers were left out", title);
        } else if (mode >= BlendMode.BY_NUMBER.size() || (group && blends && (mode != 0 || opacity < 1))) {
            intake.losses()
                    .add(
                            "These layers may look different, as a group or an unknown mode is not blended as a whole",
                            title);
        }
        ArtLayer layer = new ArtLayer(
                title,
                shown,
                (flags & 8) != 0,
                BlendMode.BY_NUMBER.get(mode < BlendMode.BY_NUMBER.size() ? mode : 0),
                opacity * (depth == 0 ? 1 : groups.get(depth - 1).opacity()),
                type == 2 ? chunk.dword() : -1);
        layers.add(layer);
        groups.subList(depth, groups.size()).clear();
        groups.add(layer);
    }

    private void readCel(Bytes chunk, Map<Integer, ArtCel> cels) throws LedgeException {
        int layer = chunk.word();
        if (layer >= layers.size()) {
            throw chunk.damaged("a cel is on a layer that the file does not have");
        }
        int x = chunk.signedWord();
        int y = chunk.signedWord();
        double opacity = chunk.octet() / OPAQUE;
        int type = chunk.word();
        int z = chunk.signedWord();
        chunk.skip(5);
        ArtCel.Content content =
                switch (type) {
                    case 0, 2 -> new ArtCel.Content(chunk.word(), chunk.word(), chunk, type == 2, null);
                    case 1 -> linked(chunk, layer);
                    case 3 -> tilemap(chunk);
                    default -> throw chunk.damaged("a cel is of the unknown type " + type);
                };
        cels.put(layer, new ArtCel(layer, x, y, opacity, z, content));
    }

    private ArtCel.Content linked(Bytes chunk, int layer) throws LedgeException {
        int frame = chunk.word();
        ArtCel original =
                frame < frames.size() ? frames.get(frame).celsByLayer().get(layer) : null;
        if (original == null) {
            throw chunk.damaged("a cel is linked to frame " + (frame + 1) + ", which has no earlier cel on that layer");
        }
        return original.content();
    }

    private static ArtCel.Content tilemap(Bytes chunk) throws LedgeException {
        int columns = chunk.word();
        int rows = chunk.word();
        if (chunk.word() != Integer.SIZE) {
            throw chunk.damaged("a tilemap's cells are not of 32 bits");
        }
        ArtCel.TileMasks masks = new ArtCel.TileMasks(chunk.dword(), chunk.dword(), chunk.dword(), chunk.dword());
        return new ArtCel.Content(columns, rows, chunk.skip(10), true, masks);
    }

    private void readTags(Bytes chunk) throws LedgeException {
        int count = chunk.word();
        intake.allowance().spendObjects(count, place);
        chunk.skip(8);
        for (int i = 0; i < count; i++) {
            int first = chunk.word();
            int last = chunk.word();
            int direction = chunk.octet();
            int passes = chunk.word();
            tags.add(new FrameTag(
                    chunk.skip(10).text(), first, last, (direction & 1) != 0, (direction & 2) != 0, passes));
        }
    }

    private void readSlice(Bytes chunk) throws LedgeException {
        int keys = chunk.dword();
        int flags = chunk.dword();
        String slice = chunk.skip(4).text();
        if (keys == 0) {
            return;
        }
        if (keys > 1) {
            intake.losses().add(Sheet.CHANGING_SLICES, slice);
        }
        Box bounds = box(chunk.skip(4));
        Box centre = (flags & 1) == 0 ? null : box(chunk);
        Vec pivot = (flags & 2) == 0 ? null : new Vec(length(chunk), length(chunk));
        slices.add(sheet -> sheet.sliced(slice, bounds, centre, pivot, intake.losses()));
    }

    private static Box box(Bytes chunk) throws LedgeException {
        return new Box(length(chunk), length(chunk), length(chunk), length(chunk));
    }

    private static double length(Bytes chunk) throws LedgeException {
        return Math.max(-Node.LARGEST, Math.min(Node.LARGEST, chunk.dword()));
    }

    private void readTileset(Bytes chunk) throws LedgeException {
        int id = chunk.dword();
        int flags = chunk.dword();
        int count = chunk.dword();
        int tileWidth = chunk.word();
        int tileHeight = chunk.word();
        String title = chunk.skip(16).text();
        if ((flags & 2) == 0) {
            intake.losses().add("These tilesets lie in other files, so their tilemaps were left out", title);
            return;
        }
        chunk.skip((flags & 1) == 0 ? 0 : 8);
        easel.addTiles(id, tileWidth, tileHeight, count, chunk.part(chunk.dword()));
    }
}
