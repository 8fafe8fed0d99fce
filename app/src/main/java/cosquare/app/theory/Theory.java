package cosquare.app.theory;

import cosquare.app.control.ImportController;
import cosquare.app.control.Workbench;
import cosquare.model.internal.export.latex.Subject;
import cosquare.views.answer.AnswerPane;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ToggleButton;
import org.jspecify.annotations.Nullable;

/** The rest of the paper: comparing, canonical pairs, special classes, the Section 3 route and Γₙ. */
public final class Theory {
    /** Opens the export dialog on a result, with the plane that pictures it, if one does. */
    @FunctionalInterface
    public interface Exporter {
        void open(Subject subject, @Nullable PlaneView plane);
    }

    private enum Showing {
        PANES,
        COMPARISON,
        PAIR
    }

    private final Workbench bench;
    private final ImportController files;
    private final Exporter exporter;
    private final BooleanProperty comparing = new SimpleBooleanProperty();
    private Showing showing = Showing.PANES;
    private @Nullable ComparePage comparison;
    private @Nullable PairPage pair;

    public Theory(
            Workbench bench, AnswerPane answer, DerivationPane derivation, ImportController files, Exporter exporter) {
        this.bench = bench;
        this.files = files;
        this.exporter = exporter;
        ToggleButton compare = Controls.toggle("Compare", "Is A congruent to another matrix?", comparing);
        compare.setId("compare");
        bench.shell().addOutputTool(compare);
        comparing.addListener((property, before, on) -> {
            if (on || showing == Showing.COMPARISON) {
                show(on ? Showing.COMPARISON : Showing.PANES);
            }
        });
        bench.presenting().addListener((property, before, on) -> show(Showing.PANES));
        bench.shell()
                .addToMenu(
                        Shell.Menus.MATRIX,
                        Controls.check("Compare with another", "Shortcut+D", comparing),
                        Controls.item("Reduce two matrices at once…", "", () -> show(Showing.PAIR)));
        new Sections(bench, answer, this::exportPair, () -> show(Showing.PAIR));
        new RouteController(bench, derivation);
    }

    private void exportPair(Subject subject) {
        exporter.open(subject, null);
    }

    private void show(Showing next) {
        if (next == showing) {
            return;
        }
        showing = next;
        comparing.set(next == Showing.COMPARISON);
        Optional.ofNullable(comparison).ifPresent(ComparePage::close);
        Optional.ofNullable(pair).ifPresent(PairPage::close);
        Runnable close = () -> show(Showing.PANES);
        if (next == Showing.PANES) {
            bench.shell().showPage(null);
            return;
        }
        bench.playback().pause();
        if (next == Showing.COMPARISON) {
            comparison = comparison != null ? comparison : new ComparePage(bench, files, exporter, close);
            comparison.open();
        } else {
            pair = pair != null ? pair : new PairPage(bench, files, this::exportPair, close);
            pair.open();
        }
    }
}
