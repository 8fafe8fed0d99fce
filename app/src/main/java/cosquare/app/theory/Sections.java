package cosquare.app.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.Traits;
import cosquare.app.control.AppContext;
import cosquare.app.state.Answer;
import cosquare.app.work.Background;
import cosquare.export.latex.Subject;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.form.Certainty;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Problem;
import cosquare.teach.words.ClassWords;
import cosquare.teach.words.Finding;
import cosquare.views.answer.AnswerPane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Section;
import cosquare.views.shell.Tools;
import cosquare.views.theory.Columns;
import cosquare.views.theory.PairView;
import cosquare.views.theory.ResultBox;
import cosquare.views.theory.TraitsView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The sections on the canonical pair and on special classes. Each is built, and computed, only while it is open. */
public final class Sections {
    /** What a section does with the current answer, and when there is none. */
    private record Updater(Node node, Consumer<Answer> ask, Runnable stop) {}

    private final AppContext app;

    private final ObjectProperty<PairView.@Nullable Content> pair = new SimpleObjectProperty<>();

    public Sections(AppContext app, AnswerPane pane, Consumer<Subject> export) {
        this.app = app;
        pane.addSection(section("Canonical pair", this::pair));
        app.commands()
                .exportPair
                .does(() -> export.accept(
                        new Subject.Pair(Objects.requireNonNull(pair.get()).pair())))
                .unless(pair.isNull());
        pane.addSection(section("What kind of matrix is this?", this::traits));
        Background real = app.backgroundUntilEdit("real");
        app.commands()
                .exportReal
                .does(() -> app.withShown(subject -> real.submit(subject::get, export)))
                .unless(app.document()
                        .watch(() -> !app.document().problem().options().real()));
    }

    private Section section(String title, Supplier<Updater> build) {
        VBox holder = new VBox();
        Section section = new Section(title, holder);
        List<Updater> built = new ArrayList<>();
        Runnable refresh = () -> built.forEach(part ->
                app.results().current().filter(answer -> section.open().get()).ifPresentOrElse(part.ask, part.stop));
        section.open().addListener((property, before, open) -> {
            if (built.isEmpty()) {
                built.add(build.get());
                holder.getChildren().add(built.get(0).node);
            }
            refresh.run();
        });
        app.results().stale().subscribe(stale -> refresh.run());
        return section;
    }

    private Updater pair() {
        PairPanel panel = new PairPanel(app, "pair", false, app.selection());
        pair.bind(panel.inquiry().current());
        panel.node()
                .getChildren()
                .add(1, Columns.choices(Tools.button(app.commands().pair), Tools.button(app.commands().exportPair)));
        Consumer<Answer> ask = answer -> {
            Problem problem = answer.problem();
            Sentence parts = problem.options().relation() == Relation.STAR
                    ? Sentence.of("$A = H + iK$, both Hermitian")
                    : Sentence.of("$A = S + C$, symmetric and skew");
            panel.ask(parts, problem);
        };
        return new Updater(panel.node(), ask, panel.inquiry()::stop);
    }

    private Updater traits() {
        TraitsView view = new TraitsView(app.selection()::set);
        app.selection().subscribe(view::select);
        ResultBox outcome =
                new ResultBox("traits", Controls.paragraph("From its form under *congruence", "muted"), view);
        record Classified(List<Finding> classes, List<Finding> remarks, Certainty certainty) {}
        ResultController<Classified> inquiry = new ResultController<>(app, "Classifying", outcome);
        Consumer<Answer> ask = answer -> {
            Decomposition known = answer.decomposition();
            boolean star = known.relation() == Relation.STAR;
            inquiry.ask(
                    stage -> {
                        Traits traits = Traits.of(answer.problem().bound(), known);
                        Classified found = new Classified(
                                ClassWords.classes(traits),
                                ClassWords.remarks(known, traits.form()),
                                traits.form().certainty());
                        Stream.concat(found.classes.stream(), found.remarks.stream())
                                .forEach(each -> Typesetter.prepared(each.detail()));
                        return found;
                    },
                    found -> {
                        view.show(found.classes, found.remarks, star);
                        return found.certainty;
                    });
        };
        return new Updater(outcome, ask, inquiry::stop);
    }
}
