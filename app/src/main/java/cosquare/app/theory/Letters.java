package cosquare.app.theory;

import cosquare.app.control.Workbench;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.lesson.Problem;
import cosquare.model.internal.work.Refusal;
import cosquare.views.explore.ParameterRow;
import cosquare.views.shell.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.layout.VBox;

/** The values of the letters of a comparison or a pair. */
final class Letters extends VBox implements ParameterRow.Listener {
    private static final int MOST = 6;

    private final Workbench bench;
    private final Map<String, ParameterRow> rows = new LinkedHashMap<>();

    Letters(Workbench bench) {
        this.bench = bench;
        getStyleClass().addAll("strip", "parameter-rows");
        Controls.show(this, false);
    }

    void show(Problem problem) {
        List<String> letters = problem.letters().stream().limit(MOST).toList();
        if (!letters.equals(List.copyOf(rows.keySet()))) {
            rows.clear();
            letters.forEach(letter -> rows.put(letter, new ParameterRow(letter, this, null)));
            getChildren().setAll(rows.values());
        }
        Controls.show(this, !letters.isEmpty());
        rows.forEach((letter, row) -> row.show(problem.parameter(letter)));
    }

    private void set(String letter, Parameter parameter) {
        bench.document().edit("setting " + letter, bench.document().problem().with(letter, parameter));
    }

    @Override
    public void type(String letter, String value, String from, String to) {
        try {
            set(letter, new Parameter(Entry.of(value), Entry.of(from), Entry.of(to)));
        } catch (Refusal problem) {
            bench.report(new Refusal("The parameter " + letter + ": " + problem.getMessage()));
        }
    }

    /** Two matrices have no preview, so the value follows once the hand lets go. */
    @Override
    public void slide(String letter, double position) {
        Objects.requireNonNull(rows.get(letter))
                .show(bench.document().problem().parameter(letter).at(position));
    }

    @Override
    public void settle(String letter, double position) {
        set(letter, bench.document().problem().parameter(letter).at(position));
    }
}
