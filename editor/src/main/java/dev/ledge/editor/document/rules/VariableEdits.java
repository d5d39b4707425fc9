package dev.ledge.editor.document.rules;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.Optional;

/** Edits the first values of variables, in a project's own file or in the level in front. */
public final class VariableEdits {

    private VariableEdits() {}

    /** The first values that one of the two files states. */
    public static Props stated(Kinds files, boolean inProject) {
        return (inProject ? files.project().props() : files.level().props()).child(Rule.VARIABLES);
    }

    /** Why a new variable cannot have this name, going by the project and the level in front. */
    public static Optional<String> objectionToName(Kinds files, String name) {
        if (Vocabulary.RESERVED.containsKey(name)) {
            return Optional.of("Ledge uses the name “" + name + "” itself.");
        }
        if (!Vocabulary.isFreeName(name)) {
            return Optional.of("A name is one word that starts with a letter, such as lives or bestTime.");
        }
        return stated(files, true).has(name) || stated(files, false).has(name)
                ? Optional.of("There is a variable called “" + name + "” already.")
                : Optional.empty();
    }

    public static Kinds set(Kinds files, boolean inProject, String name, Value first) {
        return with(files, inProject, stated(files, inProject).with(name, first));
    }

    /** Rules are left naming it, so that the check of rules can point at them. */
    public static Kinds remove(Kinds files, boolean inProject, String name) {
        return with(files, inProject, stated(files, inProject).without(name));
    }

    /** Moves a variable from the project to the level, or the other way. */
    public static Kinds move(Kinds files, boolean fromProject, String name) {
        Value first = stated(files, fromProject).get(name);
        return first == null ? files : set(remove(files, fromProject, name), !fromProject, name, first);
    }

    private static Kinds with(Kinds files, boolean inProject, Props variables) {
        if (variables.equals(stated(files, inProject))) {
            return files;
        }
        Project project = files.project();
        Props top = inProject ? project.props() : files.level().props();
        Props after = Overrides.claim(top, Rule.VARIABLES, variables);
        return inProject
                ? files.withProject(new Project(after, project.definitions(), project.levels()))
                : files.withLevel(files.level().withProps(after));
    }
}
