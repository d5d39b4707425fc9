package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one sum of a {@link Formula}, by recursive descent. */
final class FormulaReader {
    /** Bounds the depth of the recursion, in reading and in working out alike. */
    private static final int LONGEST_SUM = 400;

    private static final Pattern SUM_OR_BRACE = Pattern.compile("\\{\\{|\\{([^{}]*)}");
    private static final Pattern WORD =
            Pattern.compile("\\s*(\\d+(?:\\.\\d+)?|[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*|'[^']*'|[<>!]=|\\S)");

    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS =
            List.of(List.of("or"), List.of("and"), Field.RELATIONS, List.of("+", "-"), List.of("*", "/", "%"));

    private final Deque<String> words = new ArrayDeque<>();
    private final List<List<String>> names = new ArrayList<>();

    private static final class Unreadable extends Exception {
        Unreadable(String message) {
            super(message);
        }
    }

    private FormulaReader(String sum) {
        WORD.matcher(sum).results().forEach(word -> words.add(word.group(1)));
    }

    static Formula.Reading read(String text) {
        List<Formula> parts = new ArrayList<>();
        List<List<String>> names = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Matcher found = SUM_OR_BRACE.matcher(text);
        int end = 0;
        while (found.find()) {
            addText(text.substring(end, found.start()), parts);
            end = found.end();
            if (found.group(1) == null) {
                addText("{", parts);
                continue;
            }
            try {
                FormulaReader reader = new FormulaReader(found.group(1));
                parts.add(reader.whole(found.group(1).length()));
                names.addAll(reader.names);
            } catch (Unreadable e) {
                faults.add(e.getMessage());
                addText(found.group(), parts);
            }
        }
        addText(text.substring(end), parts);
        Formula joined = scope -> Values.of(
                parts.stream().map(part -> Values.text(part.valueIn(scope))).collect(Collectors.joining()));
        return new Formula.Reading(parts.size() == 1 ? parts.get(0) : joined, List.copyOf(names), List.copyOf(faults));
    }

    /** The text with one name in its sums changed for another. */
    static String renamed(String text, String from, String to) {
        return SUM_OR_BRACE
                .matcher(text)
                .replaceAll(sum -> Matcher.quoteReplacement(WORD.matcher(sum.group())
                        .replaceAll(word -> Matcher.quoteReplacement(
                                word.group(1).equals(from) ? word.group().replace(from, to) : word.group()))));
    }

    private static void addText(String text, List<Formula> parts) {
        if (!text.isEmpty()) {
            parts.add(constant(Value.of(text)));
        }
    }

    private static Formula constant(Value value) {
        return scope -> value;
    }

    private Formula whole(int length) throws Unreadable {
        if (length > LONGEST_SUM) {
            throw new Unreadable("it is longer than " + LONGEST_SUM + " letters");
        }
        Formula sum = chain(0);
        if (!words.isEmpty()) {
            throw new Unreadable("a sign such as + is missing before " + words.peek());
        }
        return sum;
    }

    private Formula chain(int tightness) throws Unreadable {
        if (tightness == OPERATORS.size()) {
            return term();
        }
        if (OPERATORS.get(tightness).equals(Field.RELATIONS) && take("not")) {
            Formula denied = chain(tightness);
            return scope -> Value.of(!Values.isTrue(denied.valueIn(scope)));
        }
        Formula sum = chain(tightness + 1);
        while (!words.isEmpty() && OPERATORS.get(tightness).contains(words.peek())) {
            String operator = words.pop();
            Formula left = sum;
            Formula right = chain(tightness + 1);
            sum = scope -> apply(left.valueIn(scope), operator, right.valueIn(scope));
        }
        return sum;
    }

    private Formula term() throws Unreadable {
        if (words.isEmpty()) {
            throw new Unreadable("a value is missing at its end");
        }
        String word = words.pop();
        if (word.equals("-")) {
            Formula negated = term();
            return scope -> Values.of(-Values.number(negated.valueIn(scope)));
        }
        if (word.equals("(")) {
            return closed(chain(0));
        }
        if (word.length() > 1 && word.startsWith("'")) {
            return constant(Value.of(word.substring(1, word.length() - 1)));
        }
        if (word.charAt(0) >= '0' && word.charAt(0) <= '9') {
            return constant(Values.of(Double.parseDouble(word)));
        }
        if (!Character.isLetter(word.codePointAt(0)) && !word.startsWith("_")) {
            throw new Unreadable("a value is missing before " + word);
        }
        return take("(") ? call(word) : name(word);
    }

    private Formula name(String word) {
        if (word.equals("true") || word.equals("false")) {
            return constant(Value.of(word.equals("true")));
        }
        List<String> name = List.of(word.split("\\.", -1));
        names.add(name);
        return scope -> scope.valueOf(name);
    }

    private Formula call(String name) throws Unreadable {
        Functions.Function function = Functions.ALL.get(name);
        if (function == null) {
            throw new Unreadable("there is no function " + name
                    + Names.closest(name, Functions.ALL.keySet())
                            .map(meant -> ", but there is " + meant)
                            .orElse(""));
        }
        List<Formula> given = new ArrayList<>(List.of(chain(0)));
        while (take(",")) {
            given.add(chain(0));
        }
        if (given.size() != function.parameters().size()) {
            throw new Unreadable("it must be written " + name + "(" + String.join(", ", function.parameters()) + ")");
        }
        return closed(scope -> function.body()
                .apply(given.stream().map(each -> each.valueIn(scope)).toList(), scope));
    }

    private Formula closed(Formula within) throws Unreadable {
        if (!take(")")) {
            throw new Unreadable("a ) is missing");
        }
        return within;
    }

    private boolean take(String word) {
        boolean next = word.equals(words.peek());
        if (next) {
            words.pop();
        }
        return next;
    }

    private static Value apply(Value left, String operator, Value right) {
        double a = Values.number(left);
        double b = Values.number(right);
        return switch (operator) {
            case "or" -> Value.of(Values.isTrue(left) || Values.isTrue(right));
            case "and" -> Value.of(Values.isTrue(left) && Values.isTrue(right));
            case "+" -> Values.of(a + b);
            case "-" -> Values.of(a - b);
            case "*" -> Values.of(a * b);
            case "/" -> Values.of(a / b);
            case "%" -> Values.of(a - b * Math.floor(a / b));
            default -> Value.of(Values.compare(left, operator, right));
        };
    }
}
