package cosquare.teach.words;

import cosquare.analysis.theory.Inertia;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** What the inertia says of a real quadratic form. */
public final class InertiaWords {
    private InertiaWords() {}

    /** The canonical matrix, by the sizes of its three parts. */
    public static Formula form(Inertia inertia) {
        List<Formula> parts = new ArrayList<>();
        if (inertia.positive() > 0) {
            parts.add(Formula.of("I_{‹1›}", inertia.positive()));
        }
        if (inertia.negative() > 0) {
            parts.add(
                    Formula.of(inertia.negative() == inertia.order() ? "-I_{‹1›}" : "(-I_{‹1›})", inertia.negative()));
        }
        if (inertia.zero() > 0) {
            parts.add(Formula.of("0_{‹1›}", inertia.zero()));
        }
        return Compose.joined(Operator.DIRECT_SUM, parts);
    }

    /** The counts, the definiteness, the conic if there are two variables, and the law. */
    public static List<Sentence> facts(Inertia inertia) {
        List<Sentence> facts = new ArrayList<>();
        facts.add(Wording.sentence(
                "quadratic.inertia",
                inertia.positive(),
                inertia.negative(),
                inertia.zero(),
                Formula.of(inertia.signature())));
        facts.add(Wording.sentence("quadratic." + definiteness(inertia)));
        if (inertia.order() == 2) {
            facts.add(Wording.sentence("quadratic.conic." + conic(inertia)));
        }
        facts.add(Wording.sentence("quadratic.law"));
        return facts;
    }

    private static String definiteness(Inertia inertia) {
        if ((inertia.positive() > 0) == (inertia.negative() > 0)) {
            return inertia.positive() > 0 ? "indefinite" : "zero";
        }
        return (inertia.positive() > 0 ? "positive" : "negative") + (inertia.zero() > 0 ? ".semi" : "");
    }

    private static String conic(Inertia inertia) {
        return switch (inertia.positive()) {
            case 0 -> "empty";
            case 1 -> inertia.negative() > 0 ? "hyperbola" : "lines";
            default -> "ellipse";
        };
    }
}
