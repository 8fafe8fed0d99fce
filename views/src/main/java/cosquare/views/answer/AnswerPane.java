package cosquare.views.answer;

import cosquare.analysis.theory.Phases;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.words.PhaseWords;
import cosquare.views.shell.Callout;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Section;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** The canonical form with its certainty, the table of angles, and sections that open on request. */
public final class AnswerPane extends VBox {
    private final Appearance appearance;
    private final Badge badge = new Badge();
    private final Callout callout = new Callout("answer");
    private final FormView form = new FormView();
    private final DiagnosticsView diagnostics = new DiagnosticsView();
    private final BlockTable angles = new BlockTable(List.of("angle", "order", "multiplicity"), List.of(42, 20, 38));
    private final BlockTable blocks = new BlockTable(List.of("block", "rows"), List.of(72, 28));
    private final VBox anglesBox;
    private final VBox details = Controls.styled(new VBox(), "details");
    private final VBox body = Controls.styled(new VBox(form, details), "result", "details");
    private final ProseView sector = Controls.styled(new ProseView(), "muted");
    private List<Block> shown = List.of();

    public AnswerPane(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("answer");
        badge.setId("certainty");

        form.setId("form");
        angles.setId("angles");
        body.setId("answer");
        Button unit = Controls.quietButton(
                "",
                "Switch between degrees and radians",
                () -> appearance.radians().set(!appearance.radians().get()));
        unit.textProperty().bind(appearance.radians().map(radians -> radians ? "radians" : "degrees"));
        appearance.radians().addListener((property, before, after) -> showAngles());
        anglesBox = new VBox(Controls.heading("Canonical angles", unit), angles, sector);
        sector.setId("sector");
        details.getChildren().addAll(diagnostics, anglesBox, new Section("All blocks", blocks));
        getChildren().addAll(Controls.heading("Canonical form", badge), callout, body);
        Controls.show(body, false);
    }

    /** Adds a section under the answer. It is dimmed and hidden together with the answer. */
    public void addSection(Node section) {
        details.getChildren().add(section);
    }

    /** Adds words on the answer, between the tables and the sections. */
    public void addRemark(Node remark) {
        details.getChildren().add(details.getChildren().indexOf(anglesBox) + 1, remark);
    }

    public FormView form() {
        return form;
    }

    public void setOnSelect(Consumer<Set<Integer>> action) {
        form.setOnSelect(action);
        angles.setOnSelect(action);
        blocks.setOnSelect(action);
    }

    public void select(Set<Integer> selected) {
        form.select(selected);
        angles.select(selected);
        blocks.select(selected);
    }

    /** Shows all but the direct sum, which {@link #form()} builds up as far as it may be known. */
    public void show(Decomposition answer) {
        Controls.show(body, true);
        dimDetails(false);
        Diagnostics trust = answer.diagnostics();
        Controls.show(diagnostics, trust != null);
        if (trust != null) {
            diagnostics.show(trust, answer.certainty());
        }
        shown = answer.blocks();
        showAngles();
        List<Block> all = answer.blocks();
        int[] ends = all.stream().mapToInt(Block::size).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        blocks.show(IntStream.range(0, all.size())
                .mapToObj(index -> blockRow(index, all.get(index), ends[index]))
                .toList());
    }

    /** Shows the form and the angles of a passing answer. The rest stays dimmed, since it belongs to an earlier one. */
    public void preview(Decomposition answer) {
        form.show(answer.blocks());
        shown = answer.blocks();
        showAngles();
        Controls.setStale(body, false);
        dimDetails(true);
    }

    private void dimDetails(boolean dimmed) {
        details.getChildren().stream()
                .filter(child ->
                        !child.equals(anglesBox) && !child.getStyleClass().contains("lesson"))
                .forEach(child -> child.setOpacity(dimmed ? 0.3 : 1));
    }

    private static BlockTable.Row blockRow(int index, Block block, int end) {
        Formula rows =
                block.size() == 1 ? Formula.of(end) : Formula.of("‹1›\\text{ to }‹2›", end - block.size() + 1, end);
        return new BlockTable.Row(
                Set.of(index), Ink.of(block), () -> List.of(Blocks.block(block).marked(), rows));
    }

    /** Where the angles are the phases, they are signed and listed from the greatest down. */
    private void showAngles() {
        boolean degrees = !appearance.radians().get();
        List<CanonicalAngle> rays = new ArrayList<>(CanonicalAngle.of(shown));
        Phases phases = rays.stream().allMatch(ray -> ray.order() == 1)
                ? Phases.of(shown).orElse(null)
                : null;
        Controls.show(anglesBox, !rays.isEmpty());
        Controls.show(sector, phases != null);
        angles.setFirstTitle(phases == null ? "angle" : "phase");
        if (phases != null) {
            rays.sort(Comparator.comparingDouble(
                    ray -> -Math.IEEEremainder(ray.direction().angle() - phases.centre(), 2 * Math.PI)));
            sector.show(PhaseWords.sector(phases, degrees));
        }
        angles.show(rays.stream()
                .map(ray -> new BlockTable.Row(
                        Set.copyOf(ray.blocks()),
                        Ink.RAY,
                        () -> List.of(
                                phases == null
                                        ? Numbers.angle(ray.direction(), degrees)
                                        : Numbers.phase(ray.direction(), phases.centre(), degrees),
                                Formula.of(ray.order()),
                                Formula.of(ray.multiplicity()))))
                .toList());
    }

    /** Hides the tables and sections, which would give the answer away. */
    public void setConcealed(boolean concealed) {
        Controls.show(details, !concealed);
    }

    /** Marks the answer as current. */
    public void setCertainty(Certainty certainty) {
        badge.show(certainty);
        Controls.setStale(body, false);
    }

    /** Dims the answer, and says in a word why it is not current. */
    public void setStale(String why, String help) {
        setBadge(why, "pending", help);
        Controls.setStale(body, true);
    }

    /** Replaces the word on the badge. The style is that of a certainty, or "pending". */
    public void setBadge(String text, String style, String help) {
        badge.show(text, style, help);
    }

    /** Shows a message above the answer, with a button unless its text is empty. */
    public void setCallout(String text, String button, Runnable action) {
        callout.show(text, button, action);
    }

    public void clearCallout() {
        callout.clear();
    }
}
