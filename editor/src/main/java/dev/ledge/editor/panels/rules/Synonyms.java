package dev.ledge.editor.panels.rules;

import static java.util.Map.entry;

import dev.ledge.runtime.model.rules.Clause;
import java.util.Map;

/** The words that a designer may search for a clause by, and that its sentence does not have. */
final class Synonyms {
    private static final Map<String, String> BY_TYPE = Map.ofEntries(
            entry("start", "begin ready create load"),
            entry("tick", "update frame always forever"),
            entry("timer", "delay interval time"),
            entry("key", "keyboard button input"),
            entry("pointer", "mouse click hover tap"),
            entry("contact", "touch collide collision hit overlap collect pick up"),
            entry("touching", "contact collide collision hit overlap"),
            entry("zone", "touch trigger area region overlap"),
            entry("removed", "destroyed deleted killed collected dies"),
            entry("message", "signal broadcast receive"),
            entry("outcome", "win lose death game over"),
            entry("variable", "score points lives health counter"),
            entry("chance", "random dice"),
            entry("distance", "near far close"),
            entry("setVariable", "reset score points lives health counter"),
            entry("changeVariable", "add subtract increase decrease score points lives health damage counter"),
            entry("setProperty", "colour color tint text opacity size scale speed velocity sprite"),
            entry("changeProperty", "add grow shrink fade health damage"),
            entry("setLevelProperty", "gravity camera zoom background"),
            entry("moveTo", "teleport position"),
            entry("glide", "tween slide"),
            entry("scatter", "random"),
            entry("turn", "rotate spin"),
            entry("follow", "chase"),
            entry("impulse", "jump bounce launch force knock back"),
            entry("playClip", "animate animation"),
            entry("timeline", "cut-scene cutscene animate animation"),
            entry("switchPalette", "swap colours colors night"),
            entry("say", "dialogue speech talk print text"),
            entry("playSound", "audio sfx"),
            entry("spawn", "create shoot fire bullet instantiate"),
            entry("clone", "copy duplicate"),
            entry("remove", "destroy delete kill die collect"),
            entry("wait", "delay sleep pause"),
            entry("broadcast", "signal emit"),
            entry("again", "loop repeat forever"),
            entry("goToLevel", "next load restart scene room"),
            entry("win", "finish complete victory"),
            entry("lose", "fail game over"));

    private Synonyms() {}

    static String of(Clause clause) {
        return BY_TYPE.getOrDefault(clause.type(), "");
    }
}
