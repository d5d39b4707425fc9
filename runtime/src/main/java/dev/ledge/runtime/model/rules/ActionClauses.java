package dev.ledge.runtime.model.rules;

import static dev.ledge.runtime.model.rules.Blanks.IS;
import static dev.ledge.runtime.model.rules.Blanks.MESSAGE;
import static dev.ledge.runtime.model.rules.Blanks.PROPERTY;
import static dev.ledge.runtime.model.rules.Blanks.VALUE;
import static dev.ledge.runtime.model.rules.Blanks.VARIABLE;
import static dev.ledge.runtime.model.rules.Blanks.WHO;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.rules.Field.Sort;
import java.util.List;

/** What a rule can do. */
final class ActionClauses {
    static final List<Clause> ALL = List.of(
            Clause.of(
                    "setVariable",
                    "Variables",
                    "set {variable} to {value}",
                    "Variables last from level to level.",
                    VARIABLE,
                    VALUE),
            Clause.of(
                    "changeVariable",
                    "Variables",
                    "change {variable} by {by}",
                    "Adds to it; a negative number takes away.",
                    VARIABLE,
                    Field.number("by", 1, "")),
            Clause.of(
                    "setProperty",
                    "Objects",
                    "set {property} of {who} to {value}",
                    "A number is kept within the property's range.",
                    PROPERTY,
                    WHO,
                    VALUE),
            Clause.of(
                    "changeProperty",
                    "Objects",
                    "change {property} of {who} by {by}",
                    "A number is kept within the property's range.",
                    PROPERTY,
                    WHO,
                    Field.number("by", 1, "")),
            Clause.of(
                    "setLevelProperty",
                    "Game",
                    "set {property} of the level to {value}",
                    "Such as its gravity, or its camera's zoom.",
                    Field.of("property", Sort.LEVEL_PROPERTY, "gravity.y"),
                    VALUE),
            Clause.of(
                    "setLayerProperty",
                    "Game",
                    "set {property} of the layer {layer} to {value}",
                    "A hidden layer's objects still take part in play.",
                    Field.of("property", Sort.LAYER_PROPERTY, "opacity"),
                    Field.of("layer", Sort.LAYER, ""),
                    VALUE),
            Clause.of(
                    "move",
                    "Motion",
                    "move {who} by {x} across and {y} down",
                    "A solid that is not dynamic pushes and carries what it meets.",
                    WHO,
                    Field.number("x", 0, "px"),
                    Field.number("y", 0, "px")),
            Clause.of(
                    "moveForward",
                    "Motion",
                    "move {who} forward by {distance}",
                    "With no rotation, forward is to the right.",
                    WHO,
                    Field.number("distance", 10, "px")),
            Clause.of(
                    "moveTo",
                    "Motion",
                    "put {who} at {to}",
                    "Centre on centre, at once.",
                    WHO,
                    Field.of("to", Sort.PLACE, Target.PLAYER)),
            Clause.of(
                    "glide",
                    "Motion",
                    "glide {who} to {x}, {y} in {seconds}, {easing}",
                    "Takes its top left there, and waits until it has arrived.",
                    WHO,
                    Field.number("x", 0, "px"),
                    Field.number("y", 0, "px"),
                    Field.number("seconds", 1, "s"),
                    Field.choice("easing", Track.EASINGS)),
            Clause.of(
                    "turn",
                    "Motion",
                    "turn {who} by {degrees}",
                    "Clockwise. Only the picture turns, and not the body.",
                    WHO,
                    Field.number("degrees", 15, "°")),
            Clause.of(
                    "pointTowards",
                    "Motion",
                    "point {who} towards {to}",
                    "Turns its right side that way.",
                    WHO,
                    Field.of("to", Sort.PLACE, Target.POINTER)),
            Clause.of(
                    "follow",
                    "Motion",
                    "move {who} towards {to} at {speed}",
                    "Goes one tick's way, so do it in every tick. At a speed of 0 it keeps up at once.",
                    WHO,
                    Field.of("to", Sort.PLACE, Target.POINTER),
                    Field.number("speed", 0, "px/s")),
            Clause.of(
                    "impulse",
                    "Motion",
                    "push {who} by {x} across and {y} down",
                    "Changes the velocity of a body of mass 1 by so much, and of a heavier one by less.",
                    WHO,
                    Field.number("x", 0, "px/s"),
                    Field.number("y", -400, "px/s")),
            Clause.of(
                    "thrust",
                    "Motion",
                    "push {who} forward by {speed}",
                    "The same, the way that it points.",
                    WHO,
                    Field.number("speed", 10, "px/s")),
            Clause.of("show", "Looks", "show {who}", "Makes it visible.", WHO),
            Clause.of(
                    "hide", "Looks", "hide {who}", "It still takes part in play, but the pointer passes over it.", WHO),
            Clause.of(
                    "flip",
                    "Looks",
                    "flip {who} {way}",
                    "Flipping again undoes it.",
                    WHO,
                    Field.choice("way", List.of("left to right", "upside down"))),
            Clause.of(
                    "reorder",
                    "Looks",
                    "bring {who} to the {side}",
                    "Within its layer.",
                    WHO,
                    Field.choice("side", List.of("front", "back"))),
            Clause.of(
                    "playClip",
                    "Looks",
                    "play the clip {clip} on {who}",
                    "It starts again from its first frame. With no clip named, the object shows what it is doing again.",
                    Field.of("clip", Sort.CLIP, ""),
                    WHO),
            Clause.of(
                    "timeline",
                    "Looks",
                    "{command} the timeline {timeline}",
                    "One of the object's kind, or else of the level.",
                    Field.choice("command", List.of("play", "play to its end", "restart", "pause", "stop")),
                    Field.of("timeline", Sort.TIMELINE, "")),
            Clause.of(
                    "switchPalette",
                    "Looks",
                    "switch to the palette {palette}",
                    "Changes every swatch at once.",
                    Field.of("palette", Sort.PALETTE, "")),
            Clause.of(
                    "say",
                    "Looks",
                    "have {who} {how} {text} for {seconds}",
                    "Shows a bubble, and waits. For 0 seconds it does not wait, and the bubble stays until the next; one with no text ends it.",
                    WHO,
                    Field.choice("how", List.of("say", "think")),
                    Field.of("text", Sort.VALUE, "Hello!"),
                    Field.number("seconds", 2, "s")),
            Clause.of(
                    "shake",
                    "Looks",
                    "shake the camera by {strength} for {seconds}",
                    "The shaking dies away.",
                    Field.number("strength", 8, "px"),
                    Field.number("seconds", 0.3, "s")),
            Clause.of(
                    "playSound",
                    "Sound",
                    "play the sound {sound} at volume {volume} and pitch {pitch}",
                    "An object's sound comes from its side of the screen.",
                    Field.of("sound", Sort.SOUND, ""),
                    Field.number("volume", 1, ""),
                    Field.number("pitch", 1, "")),
            Clause.of(
                    "stopSound",
                    "Sound",
                    "{command} the sound {sound}",
                    "One that is paused goes on when it is played again.",
                    Field.choice("command", List.of("stop", "pause")),
                    Field.of("sound", Sort.SOUND, "")),
            Clause.of(
                    "setMusic",
                    "Sound",
                    "change the music to {music}",
                    "It fades from one to the other. With none named, the music ends.",
                    Field.of("music", Sort.SOUND, "")),
            Clause.of(
                    "setBus",
                    "Sound",
                    "set {property} of the bus {bus} to {value}",
                    "Turns all of its sounds up or down, mutes them, or filters them.",
                    Field.choice("property", List.of("volume", "mute", "lowPass", "highPass")),
                    Field.of("bus", Sort.BUS, "master"),
                    VALUE),
            Clause.of(
                    "spawn",
                    "Objects",
                    "spawn {count} {kind} at {at}, {ahead} ahead, turned by {angle}, going {speed}",
                    "Each is centred there, and points as that object does and so much farther round. It is then \"new\".",
                    Field.number("count", 1, ""),
                    Field.of("kind", Sort.KIND, ""),
                    Field.of("at", Sort.PLACE, Target.SELF),
                    Field.number("ahead", 0, "px"),
                    Field.number("angle", 0, "°"),
                    Field.number("speed", 0, "px/s")),
            Clause.of(
                    "clone",
                    "Objects",
                    "clone {who}",
                    "The clone has the place and the properties that the object has now. It is then \"new\".",
                    WHO),
            Clause.of(
                    "remove", "Objects", "remove {who}", "Its rules that are waiting end. A player dies instead.", WHO),
            Clause.of(
                    "penDown",
                    "Pen",
                    "put down the pen of {who}, in {color}, {width} wide",
                    "It draws from its centre wherever it goes.",
                    WHO,
                    Field.of("color", Sort.COLOR, "black"),
                    Field.number("width", 2, "px")),
            Clause.of("penUp", "Pen", "lift the pen of {who}", "What it has drawn stays.", WHO),
            Clause.of("stamp", "Pen", "stamp {who}", "Leaves its picture where it is.", WHO),
            Clause.of("clearPen", "Pen", "clear what pens have drawn", "Stamps go too."),
            Clause.of(
                    "ask",
                    "Input",
                    "ask {question} and put the answer in {variable}",
                    "Waits until the player has typed it and pressed Enter.",
                    Field.of("question", Sort.VALUE, "What is your name?"),
                    VARIABLE),
            Clause.of(
                    "wait",
                    "Flow",
                    "wait {seconds}",
                    "While a rule waits, it does not start again for the same object.",
                    Field.number("seconds", 1, "s")),
            Clause.of(
                    "waitUntil",
                    "Flow",
                    "wait until {left} {is} {value}",
                    "Asks again in every tick.",
                    Field.of("left", Sort.VALUE, ""),
                    IS,
                    VALUE),
            Clause.of(
                    "broadcast",
                    "Flow",
                    "send {message} with {data} to {to}, {then}",
                    "\"any\" is every object and the level. Receivers run in this tick, once this rule has ended or waits.",
                    MESSAGE,
                    Field.of("data", Sort.VALUE, ""),
                    Field.of("to", Sort.OBJECTS, Target.ANY),
                    Field.choice("then", List.of("and go on", "and wait for them"))),
            Clause.of(
                    "again",
                    "Flow",
                    "do it all again",
                    "Goes back to the first action, if the rule's conditions still hold."),
            Clause.of(
                    "goToLevel",
                    "Game",
                    "go to {level} with {arguments}",
                    "Variables and the score go along. With no level named, this one starts again. Rules there read an argument as \"arguments.name\".",
                    Field.of("level", Sort.LEVEL, ""),
                    new Field("arguments", Sort.ARGUMENTS, Props.EMPTY, "", List.of())),
            Clause.of("win", "Game", "win the level", "The players stop, and the rules go on."),
            Clause.of("lose", "Game", "lose the level", "The players stop, and the rules go on."));

    private ActionClauses() {}
}
