package cosquare.views.answer;

import cosquare.analysis.theory.Phases;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private final RealFormView real;
    private final VBox body = Controls.styled(new VBox(form, details), "result", "details");
    private final VBox messages = new VBox(callout);
    private final ProseView sector = Controls.styled(new ProseView(), "muted");
    private final Section phasesSection = new Section("Phases", sector);
    private final Section blocksSection = new Section("All blocks", blocks);
    private List<Block> shown = List.of();
    private boolean isReal;
    private boolean concealed;
    private boolean current;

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
        anglesBox = new VBox(Controls.heading("Canonical angles", unit), angles);
        real = new RealFormView(appearance);
        sector.setId("sector");
        details.getChildren().addAll(real, diagnostics, anglesBox, phasesSection, blocksSection);
        getChildren().addAll(Controls.heading("Canonical form", badge), messages, body);
        messages.managedProperty().bind(messages.visibleProperty().and(callout.visibleProperty()));
        Controls.show(body, false);
    }

    /** Adds a section under the answer. It is dimmed and hidden together with the answer. */
    public void addSection(Node section) {
        details.getChildren().add(section);
    }

    public List<Section> sections() {
        return details.getChildren().stream()
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .toList();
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
    public void show(Decomposition answer, Optional<RealFormView.Content> realForm) {
        isReal = realForm.isPresent();
        realForm.ifPresent(real::show);
        arrange();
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
        isReal = false;
        arrange();
        form.show(answer.blocks());
        shown = answer.blocks();
        showAngles();
        Controls.setStale(body, false);
        dimDetails(true);
    }

    private void dimDetails(boolean dimmed) {
        details.getChildren().stream()
                .filter(child -> !child.equals(anglesBox)
                        && !child.equals(phasesSection)
                        && !child.getStyleClass().contains("lesson"))
                .forEach(child -> child.setOpacity(dimmed ? 0.3 : 1));
    }

    private static BlockTable.Row blockRow(int index, Block block, int end) {
        Formula rows =
                block.size() == 1 ? Formula.of(end) : Formula.of("‹1›\\text{ to }‹2›", end - block.size() + 1, end);
        return new BlockTable.Row(
                Set.of(index), Ink.of(block), () -> List.of(Blocks.block(block).marked(), rows));
    }

    /** They are listed from the greatest down. A real form has none. */
    private void showAngles() {
        boolean degrees = !appearance.radians().get();
        List<CanonicalAngle> rays = isReal ? List.of() : CanonicalAngle.of(shown);
        Optional<Phases> phases = rays.isEmpty() ? Optional.empty() : Phases.of(shown);
        Controls.show(anglesBox, !rays.isEmpty());
        Controls.show(phasesSection, phases.isPresent());
        phases.ifPresent(found -> sector.show(
                Sentence.of("‹1›. ‹2›", PhaseWords.listed(found, degrees), PhaseWords.sector(found, degrees))));
        angles.show(rays.stream()
                .sorted(Comparator.comparingDouble(
                        ray -> -Math.IEEEremainder(ray.direction().angle(), 2 * Math.PI)))
                .map(ray -> new BlockTable.Row(
                        Set.copyOf(ray.blocks()),
                        Ink.RAY,
                        () -> List.of(
                                Numbers.angle(ray.direction(), degrees),
                                Formula.of(ray.order()),
                                Formula.of(ray.multiplicity()))))
                .toList());
    }

    /** Hides the tables, the sections and any suggestion, which would give the answer away. */
    public void setConcealed(boolean hidden) {
        concealed = hidden;
        arrange();
    }

    private void arrange() {
        Controls.show(details, !concealed);
        Controls.show(real, isReal);
        Controls.show(blocksSection, !isReal);
        Controls.show(form, concealed || !isReal);
        // Why there is no answer is never hidden.
        messages.setVisible(!(concealed && current));
    }

    /** Marks the answer as current. */
    public void setCertainty(Certainty certainty) {
        badge.show(certainty);
        current = true;
        arrange();
        Controls.setStale(body, false);
    }

    /** Dims the answer, and says in a word why it is not current. */
    public void setStale(String why, String help) {
        setBadge(why, "pending", help);
        current = false;
        arrange();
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
