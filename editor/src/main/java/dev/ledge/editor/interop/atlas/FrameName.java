package dev.ledge.editor.interop.atlas;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a frame says: {@code hero/run_02.png} is number 2 of the clip {@code run} of the sprite {@code hero}.
 *
 * @param clip empty if the name tells none
 */
record FrameName(String sprite, String clip, long number) {
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(png|jpe?g|gif|psd|tga|bmp|webp|svg|ase|aseprite)$");
    private static final Pattern NUMBER = Pattern.compile("[ _./-]?\\(?(\\d{1,9})\\)?$");
    private static final Pattern CLIP = Pattern.compile(
            "(?i)(?:^|[ _./-])(idle|stand|walk|run|jump|fall|land|hurt|hit|climb|crouch|duck|swim|fly|attack|shoot|dash|roll|die|dead|death)$");

    /** Reads a frame's name. One that names no sprite belongs to the atlas's own. */
    static FrameName of(String frame, String atlas) {
        String stem = ENDING.matcher(frame.replace('\\', '/')).replaceFirst("");
        Matcher number = NUMBER.matcher(stem);
        boolean numbered = number.find();
        String run = numbered ? stem.substring(0, number.start()) : stem;
        Matcher clip = CLIP.matcher(run);
        boolean named = clip.find();
        String sprite =
                (named ? run.substring(0, clip.start()) : run).replace('/', '-').strip();
        return new FrameName(
                sprite.isEmpty() ? atlas : sprite,
                named ? clip.group(1) : "",
                numbered ? Long.parseLong(number.group(1)) : -1);
    }
}
