package cosquare.views.theory;

import cosquare.views.shell.Controls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** Rows that each speak of some blocks of a form, and light up with them. */
final class FindingList extends VBox {
    private static final PseudoClass LINKED = PseudoClass.getPseudoClass("linked");

    private record Row(Node node, Set<Integer> blocks) {}

    private final List<Row> rows = new ArrayList<>();
    private final Consumer<Set<Integer>> onSelect;
    private Set<Integer> selected = Set.of();

    FindingList(Consumer<Set<Integer>> onSelect) {
        this.onSelect = onSelect;
    }

    void clear() {
        rows.clear();
        getChildren().clear();
    }

    void add(Set<Integer> blocks, String spoken, Node... lines) {
        VBox row = Controls.styled(new VBox(lines), "finding");
        Runnable choose = () -> onSelect.accept(blocks.equals(selected) ? Set.of() : blocks);
        row.setAccessibleText(spoken);
        row.setFocusTraversable(!blocks.isEmpty());
        row.setOnMouseClicked(event -> choose.run());
        row.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                choose.run();
            }
        });
        row.pseudoClassStateChanged(LINKED, !Collections.disjoint(blocks, selected));
        rows.add(new Row(row, blocks));
        getChildren().add(row);
    }

    void select(Set<Integer> blocks) {
        selected = blocks;
        rows.forEach(row -> row.node.pseudoClassStateChanged(LINKED, !Collections.disjoint(row.blocks, blocks)));
    }
}
