package cosquare.views.answer;

import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.views.shell.Controls;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Theme;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A typeset table whose rows stand for blocks of the form. Only the rows in view are typeset. */
public final class BlockTable extends VBox {
    private static final PseudoClass LINKED = PseudoClass.getPseudoClass("linked");
    private static final int VISIBLE_ROWS = 6;

    public record Row(Set<Integer> blocks, Ink ink, Supplier<List<Formula>> cells) {}

    private final ListView<Row> list = new ListView<>();
    private final List<Integer> widths;

    private Set<Integer> selected = Set.of();
    private Consumer<Set<Integer>> onSelect = blocks -> {};
    private boolean following;

    /** The columns' widths are percentages. */
    public BlockTable(List<String> titles, List<Integer> widths) {
        this.widths = widths;
        getStyleClass().add("block-table");
        List<Label> headings = titles.stream().map(Label::new).toList();
        GridPane header = Controls.styled(row(headings), "table-header");
        list.setCellFactory(view -> new Cell());
        list.prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(list.getItems().size(), VISIBLE_ROWS) * Math.ceil(list.getFixedCellSize()) + 2,
                        list.getItems(),
                        list.fixedCellSizeProperty()));
        list.setMinHeight(USE_PREF_SIZE);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!following && row != null) {
                onSelect.accept(row.blocks);
            }
        });
        getChildren().addAll(header, list);
    }

    private GridPane row(List<? extends Node> cells) {
        GridPane row = new GridPane();
        for (int width : widths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(width);
            row.getColumnConstraints().add(column);
        }
        row.addRow(0, cells.toArray(Node[]::new));
        return row;
    }

    public void setOnSelect(Consumer<Set<Integer>> action) {
        onSelect = action;
    }

    public void show(List<Row> rows) {
        following = true;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(rows);
        following = false;
    }

    public void select(Set<Integer> blocks) {
        selected = blocks;
        Row chosen = list.getSelectionModel().getSelectedItem();
        if (chosen == null || !chosen.blocks.equals(blocks)) {
            following = true;
            list.getSelectionModel().clearSelection();
            following = false;
            list.getItems().stream().filter(this::isLinked).findFirst().ifPresent(list::scrollTo);
        }
        list.lookupAll(".list-cell").forEach(cell -> ((Cell) cell).link());
    }

    private boolean isLinked(@Nullable Row row) {
        return row != null && !Collections.disjoint(row.blocks, selected);
    }

    private final class Cell extends ListCell<Row> {
        Cell() {
            setPrefWidth(0);
        }

        void link() {
            pseudoClassStateChanged(LINKED, !isEmpty() && isLinked(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            link();
            if (row == null || empty) {
                setGraphic(null);
                return;
            }
            List<Formula> cells = row.cells.get();
            List<TexView> views = cells.stream().map(TexView::new).toList();
            Controls.styled(views.get(0), Theme.styleClass(row.ink));
            setGraphic(row(views));
            setAccessibleText(cells.stream().map(Formula::plain).collect(Collectors.joining(", ")));
        }
    }
}
