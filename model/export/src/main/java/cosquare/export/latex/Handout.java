package cosquare.export.latex;

import static cosquare.export.latex.Element.say;

import cosquare.analysis.theory.Comparison;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Exercise;
import cosquare.teach.worksheet.Topic;
import cosquare.teach.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A worksheet on paper, and its key. Titles and notes are a user's text, and may be empty. */
public final class Handout {
    private static final DisplayArea ROOM = DisplayArea.ARTICLE;

    private final Worksheet worksheet;
    private final List<Exercise> exercises;

    public Handout(Worksheet worksheet) {
        this.worksheet = worksheet;
        this.exercises = worksheet.exercises();
    }

    public Manuscript sheet(String title, String note) {
        List<Element> elements = new ArrayList<>(introduction(note));
        for (int k = 0; k < exercises.size(); k++) {
            elements.add(new Element.Heading(heading(k)));
            elements.addAll(question(exercises.get(k)));
        }
        return new Manuscript(Manuscript.Layout.ARTICLE, title(title), elements);
    }

    /** The answers at a glance, and then each solution in full. */
    public Manuscript key(String title, String note, Depth depth) {
        List<Element> elements = new ArrayList<>(introduction(note));
        elements.add(Element.section("Answers"));
        elements.add(say("The order of the blocks is free, and each $S$ below is one of many."));
        elements.add(Element.display(
                IntStream.range(0, exercises.size()).mapToObj(this::answer).toList(), ROOM));
        elements.addAll(Statements.powers(exercises.stream()
                .flatMap(exercise -> exercise.forms().stream())
                .toList()));
        for (int k = 0; k < exercises.size(); k++) {
            elements.add(new Element.Section(heading(k)));
            elements.addAll(question(exercises.get(k)));
            elements.addAll(solution(exercises.get(k), depth));
        }

        return new Manuscript(
                Manuscript.Layout.ARTICLE, Sentence.of("‹1›: key", title(title)), Article.withTerms(elements));
    }

    private Sentence title(String title) {
        return UserText.title(title, "Exercises on " + Statements.relation(worksheet.relation()));
    }

    private List<Element> introduction(String note) {
        List<Element> elements = new ArrayList<>(UserText.paragraphs(note));
        elements.add(say(
                "Sheet $‹1›$. With each canonical form $C$ under ‹2›, give a nonsingular $S$ for which $‹3› = C$. No block needs more than one square root.",
                worksheet.seed(),
                Statements.relation(worksheet.relation()),
                Statements.transformed(worksheet.relation())));
        elements.addAll(new Glossary().blocks(Options.of(worksheet.relation())));
        return elements;
    }

    private Sentence heading(int index) {
        return Sentence.words(
                "Exercise " + (index + 1) + ". " + exercises.get(index).topic().title());
    }

    private static List<Element> question(Exercise exercise) {
        List<MatrixDisplay> matrices = IntStream.range(0, exercise.forms().size())
                .mapToObj(k -> MatrixDisplay.of(
                        new Formula.Letter(k == 0 ? "A" : "B"),
                        exercise.forms().get(k).matrix()))
                .toList();
        return Element.joined(UserText.paragraphs(exercise.task()), MatrixDisplay.packed(matrices, ROOM));
    }

    private Formula answer(int index) {
        Exercise exercise = exercises.get(index);
        List<Block> blocks = exercise.forms().get(0).blocks();
        Formula answer = exercise.topic() != Topic.COMPARE
                ? Statements.equation(Formula.of("C"), blocks, Numbers.DIGITS)
                : Compose.joined(
                        Operator.AND,
                        Compose.joined(
                                Operator.BESIDE,
                                new Formula.Words(comparison(exercise).equivalent() ? "Yes: " : "No: "),
                                Statements.equation(Formula.of("C_A"), blocks, Numbers.DIGITS)),
                        Statements.equation(
                                Formula.of("C_B"), exercise.forms().get(1).blocks(), Numbers.DIGITS));
        return Compose.joined(Operator.GAP, new Formula.Words((index + 1) + "."), answer);
    }

    private static Comparison comparison(Exercise exercise) {
        List<Entries> matrices = exercise.matrices();
        return Comparison.of(
                matrices.get(0), matrices.get(1), exercise.forms().get(0).options(), stage -> {});
    }

    private static List<Element> solution(Exercise exercise, Depth depth) {
        Decomposition form = exercise.forms().get(0);
        List<Element> steps = Article.steps(new Subject.Form(exercise.matrices().get(0), form), depth);
        List<Element> elements = new ArrayList<>();
        if (exercise.topic() == Topic.COMPARE) {
            Subject.Form second = new Subject.Form(
                    exercise.matrices().get(1), exercise.forms().get(1));
            elements.add(say(
                    "The answer is yes exactly when they have the same canonical form. We find that of $A$ first."));
            elements.addAll(steps);
            elements.add(Element.heading("The second matrix"));
            elements.addAll(Statements.where(
                    List.of(Statements.given(second)),
                    Sentence.of("In the steps that follow, the second matrix takes the name $A$, so that"),
                    ROOM));
            elements.addAll(Article.steps(second, depth));
            elements.add(Element.heading("Answer"));
            elements.addAll(Statements.verdict(comparison(exercise), Numbers.DIGITS, ROOM));
            return elements;
        }
        elements.addAll(steps);
        elements.add(Element.heading("Answer"));
        elements.add(say(
                "‹1›. ‹2›",
                Statements.equation(Formula.of("C"), form.blocks(), Numbers.DIGITS),
                exercise.topic() == Topic.INERTIA ? inertia(form) : ""));
        elements.addAll(exercise.topic() == Topic.RAYS ? Statements.angles(form, Worksheet.LARGEST) : List.of());
        return elements;
    }

    private static String inertia(Decomposition form) {
        long positive = form.blocks().stream()
                .filter(block -> block instanceof Block.Ray ray
                        && ray.direction().number().real() > 0)
                .count();
        return "It has " + positive + " positive, " + (form.rank() - positive) + " negative and "
                + (form.matrix().rows() - form.rank()) + " zero diagonal entries.";
    }
}
