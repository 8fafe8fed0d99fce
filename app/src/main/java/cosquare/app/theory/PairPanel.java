package cosquare.app.theory;

import cosquare.app.control.Workbench;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Source;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.theory.PairForm;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theory.Outcome;
import cosquare.views.theory.Page;
import cosquare.views.theory.PairView;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** The canonical pair of some source, with the choice of table and its export. */
final class PairPanel {
    private record Result(PairView.Content content, String remark) {}

    private final PairView view;
    private final ProseView title = new ProseView();
    private final Label remark = Controls.paragraph("", "muted");
    private final CheckBox alternative = new CheckBox("The alternative table, in ν");
    private final Outcome outcome;
    private final Inquiry<Result> inquiry;

    /** {@code again} asks the same question anew, when the table is changed. */
    PairPanel(Workbench bench, String id, boolean wide, ObjectProperty<Set<Integer>> selection, Runnable again) {
        view = new PairView(bench.appearance(), wide, selection::set);
        view.getChildren().add(0, remark);
        selection.subscribe(view::select);
        outcome = new Outcome(id, title, view);
        outcome.getChildren().add(1, alternative);
        alternative.setId(id + "-alternative");
        alternative.setOnAction(event -> again.run());
        inquiry = new Inquiry<>(bench, "Reducing the pair", outcome);
    }

    Node node() {
        return outcome;
    }

    /** Adds a row of buttons above the result. */
    void addButtons(Node... buttons) {
        outcome.getChildren().add(1, Page.choices(buttons));
    }

    Button exportButton(Consumer<Subject> export) {
        return inquiry.exportButton(result -> export.accept(new Subject.Pair(result.content.pair())));
    }

    /** The listener hears of each result, and null whenever there is none. */
    void onResult(Consumer<@Nullable Subject> listener) {
        inquiry.current()
                .subscribe(result -> listener.accept(result == null ? null : new Subject.Pair(result.content.pair())));
    }

    void setOnFailure(Consumer<Throwable> action) {
        inquiry.setOnFailure(action);
    }

    /** The two suppliers are called off the JavaFX thread. */
    void ask(String heading, Options options, Supplier<Source> source, Supplier<String> words) {
        boolean congruence = options.relation() == Relation.TRANSPOSE;
        boolean inNu = congruence && alternative.isSelected();
        Controls.show(alternative, congruence);
        title.setProse(Prose.parse(heading));
        inquiry.ask(
                stage -> new Result(new PairView.Content(PairForm.of(source.get(), options, inNu, stage)), words.get()),
                result -> {
                    view.show(result.content);
                    remark.setText(result.remark);
                    Controls.show(remark, !result.remark.isEmpty());
                    return result.content.pair().decomposition().certainty();
                });
    }

    void stop() {
        inquiry.stop();
    }
}
