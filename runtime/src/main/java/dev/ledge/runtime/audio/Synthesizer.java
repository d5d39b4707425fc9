package dev.ledge.runtime.audio;

import dev.ledge.runtime.model.Notes;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Makes a recording from a sound's {@linkplain Notes notes}. A part that is shorter than the longest repeats. */
final class Synthesizer {
    /** The height of one part's wave, which leaves room for several. */
    private static final double LEVEL = 0.2;
    /** How long a note takes to begin and to end, in frames. */
    private static final double EDGE = Mixer.RATE * 0.003;
    /** How long a drum rings, in frames. */
    private static final double DRUM = Mixer.RATE * 0.12;
    /** How many values of noise a drum takes in a period of its note. */
    private static final double DRUM_GRAIN = 6;

    private final double framesInStep;
    private final double slide;
    private final double decay;
    private final float[] samples;
    private final SplittableRandom dice = new SplittableRandom(0);

    private Synthesizer(Props sound, int steps) {
        framesInStep = Mixer.RATE / Sound.limited(Sound.TEMPO, sound);
        slide = Sound.limited(Sound.SLIDE, sound);
        decay = Sound.limited(Sound.DECAY, sound);
        samples = new float[(int) Math.min(Notes.LONGEST * Mixer.RATE, Math.round(steps * framesInStep))];
    }

    static Recording render(Props sound) {
        List<String> parts = Sound.NOTES.get(sound).stream()
                .filter(part -> Notes.steps(part) > 0)
                .limit(Notes.MOST_PARTS)
                .toList();
        Synthesizer synthesizer = new Synthesizer(
                sound, parts.stream().mapToInt(Notes::steps).max().orElse(0));
        parts.forEach(part -> synthesizer.addPart(Notes.words(part)));
        return new Recording(synthesizer.samples, 1, Mixer.RATE);
    }

    private void addPart(List<String> words) {
        String wave = Notes.WAVES.get(0);
        int step = 0;
        for (int i = 0; frameOf(step) < samples.length; i = (i + 1) % words.size()) {
            String word = words.get(i);
            wave = Notes.WAVES.contains(word) ? word : i == 0 ? Notes.WAVES.get(0) : wave;
            OptionalDouble frequency = Notes.frequency(word);
            if (frequency.isPresent()) {
                int length = 1;
                while (i + length < words.size() && words.get(i + length).equals(Notes.HOLD)) {
                    length++;
                }
                addNote(wave, frequency.getAsDouble(), frameOf(step), frameOf(step + length));
            }
            step += Notes.WAVES.contains(word) ? 0 : 1;
        }
    }

    private int frameOf(int step) {
        return (int) Math.min(samples.length, Math.round(step * framesInStep));
    }

    private void addNote(String wave, double frequency, int start, int end) {
        int length = end - start;
        boolean drum = wave.equals("drum");
        double rise = StrictMath.pow(2, slide / 12 / length);
        double pace = frequency / Mixer.RATE * (drum ? DRUM_GRAIN : 1);
        double phase = 0;
        double grain = 0;
        for (int i = 0; i < length; i++) {
            double edge = Math.min(1, Math.min(i, length - 1 - i) / EDGE);
            double ring = drum ? Math.max(0, 1 - i / DRUM) : 1;
            double envelope = edge * ring * ring * (1 - decay * i / length);
            samples[start + i] += (float) (LEVEL * envelope * (drum ? grain : height(wave, phase, pace)));
            phase += pace;
            pace = Math.min(drum ? 1 : 0.45, pace * rise);
            if (phase >= 1) {
                phase -= 1;
                grain = dice.nextDouble(-1, 1);
            }
        }
    }

    /** A wave at a phase from 0 to 1, which grows by {@code pace} in a frame. The harsher ones are made lower. */
    private static double height(String wave, double phase, double pace) {
        return switch (wave) {
            case "sine" -> StrictMath.sin(2 * Math.PI * phase);
            case "triangle" -> 1.3 * (1 - 4 * Math.abs((phase + 0.25) % 1 - 0.5));
            case "saw" -> saw(phase, pace);
            case "pulse" -> 0.7 * (saw(phase, pace) - saw((phase + 0.25) % 1, pace));
            default -> 0.7 * (saw(phase, pace) - saw((phase + 0.5) % 1, pace));
        };
    }

    /** A saw whose drop is rounded over a frame on each side, since a sheer one would alias. */
    private static double saw(double phase, double pace) {
        double after = Math.max(0, 1 - phase / pace);
        double before = Math.max(0, 1 - (1 - phase) / pace);
        return 2 * phase - 1 + after * after - before * before;
    }
}
