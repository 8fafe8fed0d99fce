package cosquare.app.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Relatives;
import cosquare.analysis.generate.Scramble;
import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.control.EditorController;
import cosquare.app.control.PlaneController;
import cosquare.app.state.Document;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Command;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.action.ActionGroup;
import org.jspecify.annotations.Nullable;

/** The pages that have two matrices: opening one beside a matrix, showing it, and going back. */
public final class Theory {
    private static final String COMPARING = "adding a comparison";
    private static final String PAIRING = "adding a pair";

    private final AppContext app;
    private final Document document;
    private final Background worker;
    private final EditorController editing;
    private final PlaneController planes;

    /** Each is built when it is first shown. */
    private @Nullable ComparePage comparison;

    private @Nullable PairPage pair;
    private @Nullable TwoMatrices showing;
    private long scrambles;

    public Theory(AppContext app, EditorController editing, PlaneController planes) {
        this.app = app;
        document = app.document();
        worker = app.backgroundUntilEdit("compare");
        this.editing = editing;
        this.planes = planes;
        Commands commands = app.commands();
        commands.compare
                .ticked(document.isNot(Problem.Kind.COMPARISON).map(other -> !other), this::compare)
                .unless(document.watch(() -> document.problem().kind() == Problem.Kind.PAIR));
        commands.pair.does(() -> add(PAIRING, PairPage.example(relation())));
        commands.back
                .does(this::back)
                .unless(document.watch(() -> document.problem().kind() == Problem.Kind.MATRIX
                        || matrixPage().isEmpty()));
        commands.alternative
                .ticked(
                        document.watch(() -> document.problem().alternative()),
                        () -> document.edit(
                                "choosing the table",
                                document.problem()
                                        .withAlternative(!document.problem().alternative())))
                .unless(document.watch(
                        () -> relation() == Relation.STAR || document.problem().kind() == Problem.Kind.COMPARISON));
        relative("Aᵀ", "The transpose of A", () -> Relatives::transpose);
        relative("A*", "The conjugate transpose of A", () -> Relatives::conjugateTranspose);
        relative("−A", "The negative of A", () -> Relatives::negative);
        relative("A scrambled", "A under a random congruence", this::scrambler);
        commands.relatives.disabledProperty().bind(document.isNot(Problem.Kind.COMPARISON));
        document.onProblem(this::show);
        app.shell().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && !app.shell().isCovered()) {
                commands.back.run();
            }
        });
    }

    private ComparePage comparison() {
        comparison = comparison != null ? comparison : new ComparePage(app, editing, planes);
        return comparison;
    }

    private PairPage pair() {
        pair = pair != null ? pair : new PairPage(app, editing);
        return pair;
    }

    private Relation relation() {
        return document.problem().options().relation();
    }

    private void relative(String name, String help, Supplier<UnaryOperator<Entries>> of) {
        ActionGroup relatives = app.commands().relatives;
        relatives
                .getActions()
                .add(new Command(name, "", help)
                        .does(() -> comparison().derive(name, of.get()))
                        .unless(relatives.disabledProperty()));
    }

    private UnaryOperator<Entries> scrambler() {
        Relation relation = relation();
        long seed = ++scrambles;
        return entries -> Scramble.of(entries, relation, seed);
    }

    private void show(Problem problem) {
        TwoMatrices next = switch (problem.kind()) {
            case MATRIX -> null;
            case COMPARISON -> comparison();
            case PAIR -> pair();
        };
        if (showing != null && !showing.equals(next)) {
            showing.stop();
        }
        showing = next;
        app.shell().showPage(next == null ? null : next.node());
        if (next != null) {
            next.show(problem);
        }
    }

    /** Goes to the comparison that follows this matrix, or adds one whose B is a scramble of it. */
    private void compare() {
        if (showing != null) {
            app.commands().back.run();
            return;
        }
        Page page = document.page();
        Problem problem = page.problem();
        Entries a = problem.entries();
        int after = document.lesson().current() + 1;
        if (document.lesson().pages().stream()
                .skip(after)
                .limit(1)
                .map(Page::problem)
                .anyMatch(next ->
                        next.kind() == Problem.Kind.COMPARISON && next.entries().equals(a))) {
            document.goTo(after);
            return;
        }
        UnaryOperator<Entries> scramble = scrambler();
        worker.submit(() -> a.problems().isEmpty() ? scramble.apply(a) : a, b -> {
            Problem both =
                    new Problem(Problem.Kind.COMPARISON, List.of(a, b), problem.parameters(), problem.options(), false);
            add(COMPARING, page.origin() == Page.Origin.BORROWED ? Page.borrowed("", "", both) : Page.of(both));
        });
    }

    private void add(String name, Page page) {
        document.edit(name, document.lesson().adding(page));
        if (showing != null && !document.isPresenting()) {
            showing.node().applyCss();
            showing.focus();
        }
    }

    /** A page that was just added and only looked at is taken away again. */
    private void back() {
        if (document.wasJustMade(COMPARING) || document.wasJustMade(PAIRING)) {
            document.undo();
        } else {
            matrixPage().ifPresent(document::goTo);
        }
    }

    /** The nearest matrix before this page, or else after it. */
    private OptionalInt matrixPage() {
        Lesson lesson = document.lesson();
        return IntStream.concat(
                        IntStream.iterate(lesson.current(), k -> k >= 0, k -> k - 1),
                        IntStream.range(lesson.current(), lesson.pages().size()))
                .filter(k -> lesson.pages().get(k).problem().kind() == Problem.Kind.MATRIX)
                .findFirst();
    }
}
