package cosquare.model.internal.export.latex;

import static cosquare.model.internal.export.latex.Element.say;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.generate.Scramble;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Cancel;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Different exercises with small integer entries, and their key. The same four values give the same sheet. */
public record Worksheet(long seed, int count, int size, Relation relation) {
    public static final int MOST_EXERCISES = 40;
    public static final int SMALLEST = 2;
    public static final int LARGEST = 8;

    private static final int LARGEST_ENTRY = 9;
    private static final int TRIES = 400;

    /** Integer matrices whose cosquares have their eigenvalues in Q(i), so that every step can be done by hand. */
    private static final List<int[][]> BLOCKS = List.of(
            new int[][] {{1}},
            new int[][] {{0}},
            new int[][] {{0, 1}, {0, 0}},
            new int[][] {{0, -1}, {1, 1}},
            new int[][] {{0, 1}, {-1, 0}},
            new int[][] {{1, 1}, {-1, 1}},
            new int[][] {{2, 1}, {-1, 2}},
            new int[][] {{1, 2}, {-2, 1}},
            new int[][] {{0, 1}, {2, 0}},
            new int[][] {{0, 1}, {-2, 0}},
            new int[][] {{0, 1}, {3, 0}},
            new int[][] {{0, 1}, {-3, 0}},
            new int[][] {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}},
            new int[][] {{0, 0, 1}, {0, -1, -1}, {1, 1, 0}},
            new int[][] {{0, 0, 1, 0}, {0, 0, 0, 1}, {2, 1, 0, 0}, {0, 2, 0, 0}},
            new int[][] {{0, 0, 0, -1}, {0, 0, 1, 1}, {0, -1, -1, 0}, {1, 1, 0, 0}});

    public Worksheet {
        if (count < 1 || count > MOST_EXERCISES) {
            throw new Refusal("The count of exercises must be from 1 to " + MOST_EXERCISES + ".");
        }
        if (size < SMALLEST || size > LARGEST) {
            throw new Refusal("The size of an exercise must be from " + SMALLEST + " to " + LARGEST + ".");
        }
    }

    /** The matrices are all different, and so are their forms as far as the size allows. */
    List<Subject.Form> exercises() {
        Random random = new Random(new Random(seed).nextLong());
        List<Subject.Form> exercises = new ArrayList<>();
        Set<Entries> matrices = new HashSet<>();
        Set<List<String>> forms = new HashSet<>();
        for (int tries = 0; exercises.size() < count; tries++) {
            Cancel.check();
            if (tries == TRIES) {
                throw new Refusal("There are too few different exercises of size " + size + ". Ask for fewer.");
            }
            if (tries == TRIES / 10) {
                forms.clear();
            }
            Entries entries = Scramble.of(directSum(random), relation, random.nextLong());
            Matrix matrix = entries.evaluate(64);
            if (matrix.entries().stream().allMatch(entry -> Math.abs(entry.real()) <= LARGEST_ENTRY)
                    && !matrix.mayBeZero()
                    && !matrices.contains(entries)) {
                Decomposition form = Engine.decompose(entries, Options.of(relation));
                if (forms.add(form.blocks().stream().map(Tex::block).sorted().toList()) || tries > TRIES / 5) {
                    matrices.add(entries);
                    exercises.add(new Subject.Form(entries, form));
                    tries = 0;
                }
            }
        }
        return exercises;
    }

    private Entries directSum(Random random) {
        int[][] sum = new int[size][size];
        for (int at = 0; at < size; ) {
            int room = size - at;
            List<int[][]> fitting =
                    BLOCKS.stream().filter(block -> block.length <= room).toList();
            int[][] block = fitting.get(random.nextInt(fitting.size()));
            int sign = random.nextBoolean() ? 1 : -1;
            for (int r = 0; r < block.length; r++) {
                for (int c = 0; c < block.length; c++) {
                    sum[at + r][at + c] = sign * block[r][c];
                }
            }
            at += block.length;
        }
        return Entries.of(size, (r, c) -> Entry.of(sum[r][c], 0));
    }

    /** The sheet to hand out. The title and the note are a user's text, and may be empty. */
    public Manuscript sheet(String title, String note) {
        List<Element> elements = new ArrayList<>(Latex.paragraphs(note));
        elements.addAll(Article.theorem(relation, false));
        elements.add(say("For each matrix $A$ below, find its canonical form $C$ under " + Statements.relation(relation)
                + ", and a nonsingular $S$ with $" + Tex.adjoint("S", relation) + "AS = C$."
                + (relation == Relation.STAR ? " Give its canonical angles, if it has any." : "")));
        List<Subject.Form> exercises = exercises();
        Page page = Page.ARTICLE;
        for (int k = 0; k < count; k++) {
            MatrixDisplay matrix = numbered(exercises, k);
            Optional<Element> both = k + 1 < count
                    ? matrix.beside(" \\qquad\\qquad", numbered(exercises, k + 1), "", page)
                    : Optional.empty();
            elements.addAll(both.isPresent() ? List.of(both.get()) : matrix.on(page, ""));
            k += both.isPresent() ? 1 : 0;
        }
        elements.add(say(origin()));
        return new Manuscript(Manuscript.Layout.ARTICLE, Latex.title(title, usualTitle()), elements);
    }

    private static MatrixDisplay numbered(List<Subject.Form> exercises, int index) {
        return MatrixDisplay.of(
                "\\mathbf{" + (index + 1) + ".}\\quad A",
                exercises.get(index).form().matrix());
    }

    /** The answers at a glance, and then each solution in full. */
    public Manuscript key(String title, String note) {
        List<Subject.Form> exercises = exercises();
        Page page = Page.ARTICLE;
        List<Element> elements = new ArrayList<>(Latex.paragraphs(note));
        elements.add(say(origin() + " The order of the blocks is free, and $S$ is one of many. The answers are:"));
        List<String> answers = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Element.Formula answer = Formulas.directSum(
                    "\\mathbf{" + (k + 1) + ".}\\quad C",
                    exercises.get(k).form().blocks(),
                    "",
                    page);
            answers.addAll(
                    answer.lines().size() > 1 || count == 1
                            ? answer.lines()
                            : List.of(answer.lines().get(0).replaceFirst("C ", "C &")));
        }
        elements.add(new Element.Formula(answers));
        for (int k = 0; k < count; k++) {
            Subject.Form exercise = exercises.get(k);
            elements.add(Element.section("Solution of exercise " + (k + 1)));
            elements.addAll(Article.problem(exercise, page));
            elements.addAll(Working.onPaper(exercise.form()).paragraphs(Statements.given(exercise), false, page));
            elements.add(new Element.Heading(Prose.parse("Answer.")));
            elements.addAll(Article.result(exercise.form(), page));
            elements.addAll(Statements.angles(exercise.form(), LARGEST));
        }
        List<Prose.Span> name = new ArrayList<>(Latex.title(title, usualTitle()).spans());
        name.add(new Prose.Words(": key"));
        return new Manuscript(Manuscript.Layout.ARTICLE, new Prose(name), elements);
    }

    private String usualTitle() {
        return "Exercises on " + Statements.relation(relation);
    }

    private String origin() {
        return "This sheet was made with the seed $" + seed + "$ and the order " + size + ".";
    }
}
