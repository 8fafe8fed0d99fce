package cosquare.export.data;

import com.google.gson.stream.JsonWriter;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cores;
import cosquare.analysis.theory.Codimension;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.Inertia;
import cosquare.analysis.theory.PairBlock;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.Phases;
import cosquare.analysis.theory.RealBlock;
import cosquare.analysis.theory.RealForm;
import cosquare.analysis.theory.Squares;
import cosquare.input.entry.Entry;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Operation;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import cosquare.teach.words.ComparisonWords;
import cosquare.teach.words.Finding;
import cosquare.teach.words.FormNotation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the members of an answer into an open JSON object. The names are a promise to users: add, never change. */
public final class Json {
    private static final int DOUBLE_DIGITS = 17;
    private static final int BAND = 100;

    /** Of one entry, in multiplications of doubles. */
    private static final long COST_OF_PRINTING = 100;

    private final JsonWriter out;
    private final int digits;

    public Json(JsonWriter out, int digits) {
        this.out = out;
        this.digits = digits;
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public void form(Decomposition form) throws IOException {
        heading(form, name(form.certainty()));
        matrix("matrix", form.matrix());
        blocks("blocks", form.blocks());
        matrix("transform", form.transform());
        warning(PrintedTransform.warning(form, digits));
        diagnostics(form);
    }

    private void warning(Optional<String> warning) throws IOException {
        if (warning.isPresent()) {
            out.name("warning").value(warning.get());
        }
    }

    private void heading(Decomposition form, String certainty) throws IOException {
        out.name("relation").value(name(form.relation()));
        out.name("certainty").value(certainty);
        out.name("arithmetic").value(name(form.options().method()));
    }

    private void diagnostics(Decomposition form) throws IOException {
        Diagnostics diagnostics = form.diagnostics();
        if (diagnostics == null) {
            return;
        }
        out.name("tolerance").value(diagnostics.tolerance());
        out.name("backwardError").value(diagnostics.backwardError());
        out.name("condition").value(diagnostics.condition());
        Diagnostics.Decision closest = diagnostics.closest();
        if (closest != null) {
            out.name("closestDecision").beginObject();
            out.name("subject")
                    .value(closest.subject())
                    .name("size")
                    .value(closest.size())
                    .endObject();
        }
        if (!diagnostics.alternative().isEmpty()) {
            blocks("alternative", diagnostics.alternative());
        }
    }

    /** A more degenerate form within the last printed digit. */
    public void nearby(Decomposition near) throws IOException {
        out.name("nearby").beginObject().name("tolerance").value(near.options().tolerance());
        blocks("blocks", near.blocks());
        out.endObject();
    }

    public void steps(Story story) throws IOException {
        out.name("steps").beginArray();
        for (Step step : story.steps()) {
            Caption caption = step.caption();
            out.beginObject().name("id").value(step.id().name()).name("phase").value(name(step.phase()));
            out.name("title").value(caption.title().plain());
            out.name("explanation").value(caption.explanation().plain());
            strings("lines", caption.lines().stream().map(Formula::latex).toList());
            out.name("reference").value(caption.reference());
            out.name("beats").beginArray();
            for (Beat beat : caption.beats()) {
                out.beginObject();
                words(beat.say(), beat.lines());
                out.name("asides").beginArray();
                for (Beat.Aside aside : beat.asides()) {
                    out.beginObject().name("kind").value(name(aside.kind()));
                    words(aside.say(), aside.lines());
                    out.endObject();
                }
                out.endArray().endObject();
            }
            out.endArray();
            if (!step.operations().isEmpty()) {
                operations(step.operations());
            } else if (step.handwork().isPresent()) {
                out.name("working")
                        .value(caption.lines().stream().map(Formula::plain).collect(Collectors.joining("\n")));
            }
            matrix("transform", step.transform());
            matrix("matrix", step.whole().matrix());
            out.endObject();
        }
        out.endArray();
        if (!story.method().isEmpty()) {
            strings("method", story.method().stream().map(Sentence::plain).toList());
        }
    }

    private void words(Sentence say, List<Formula> lines) throws IOException {
        out.name("say").value(say.plain());
        strings("lines", lines.stream().map(Formula::latex).toList());
    }

    private void strings(String name, List<String> texts) throws IOException {
        out.name(name).beginArray();
        for (String text : texts) {
            out.value(text);
        }
        out.endArray();
    }

    private void operations(List<Operation> operations) throws IOException {
        out.name("operations").beginArray();
        for (Operation operation : operations) {
            boolean swap = operation instanceof Operation.Swap;
            boolean scale = operation instanceof Operation.Scale;
            out.beginObject().name("kind").value(swap ? "swap" : scale ? "scale" : "add");
            if (!scale) {
                out.name("from").value(operation.from() + 1L);
            }
            out.name("to").value(operation.to() + 1L);
            if (!swap) {
                value("factor", Value.of(operation.factor()));
            }
            out.endObject();
        }
        out.endArray();
    }

    /** One for each ray, in the order of the blocks. */
    public void witnesses(Decomposition form, Evidence evidence) throws IOException {
        out.name("witnesses").beginArray();
        for (Witness witness : evidence.sorted()) {
            if (form.blocks().get(witness.block()) instanceof Block.Ray) {
                out.beginObject();
                matrix("chain", evidence.chainOf(witness).transpose());
                value("value", Value.of(witness.value()));
                out.endObject();
            }
        }
        out.endArray();
    }

    public void classes(List<Finding> classes) throws IOException {
        out.name("classes").beginArray();
        for (Finding trait : classes) {
            out.beginObject().name("class").value(trait.name()).name("holds").value(trait.holds());
            out.name("detail").value(trait.detail().plain()).endObject();
        }
        out.endArray();
    }

    /** The codimension of the form that was asked for, and the phases of its form under *congruence, if it has any. */
    public void remarks(Decomposition asked, Decomposition star) throws IOException {
        Codimension count = Codimension.of(asked);
        out.name("codimension")
                .beginObject()
                .name("orbit")
                .value(count.orbit())
                .name("parameters")
                .value(count.parameters())
                .endObject();
        Phases phases = Phases.of(star.blocks()).orElse(null);
        if (phases != null) {
            out.name("phases").beginObject().name("class").value(name(phases.kind()));
            out.name("centre")
                    .value(phases.centre())
                    .name("spread")
                    .value(phases.spread())
                    .name("radians")
                    .beginArray();
            for (double phase : phases.radians()) {
                out.value(phase);
            }
            out.endArray().endObject();
        }
    }

    public void real(RealForm real) throws IOException {
        Decomposition form = real.decomposition();
        heading(form, name(form.certainty()));
        out.name("field").value("real");
        matrix("matrix", form.matrix());
        out.name("blocks").beginArray();
        for (RealBlock block : real.blocks()) {
            openBlock(block.kind(), block.size(), block.complex().parameter());
            out.endObject();
        }
        out.endArray();
        matrix("transform", real.transform());
        warning(PrintedTransform.warning(real, digits));
        diagnostics(form);
        Inertia inertia = real.inertia().orElse(null);
        if (inertia != null) {
            out.name("inertia").beginObject().name("positive").value(inertia.positive());
            out.name("negative")
                    .value(inertia.negative())
                    .name("zero")
                    .value(inertia.zero())
                    .endObject();
        }
        Squares squares = Squares.of(real).orElse(null);
        if (squares != null) {
            out.name("squares").beginArray();
            for (int k : squares.terms()) {
                out.beginObject()
                        .name("coefficient")
                        .value(fraction(squares.weights().get(k, k)));
                strings(
                        "form",
                        squares.forms().rows(k, k + 1).entries().stream()
                                .map(Json::fraction)
                                .toList());
                out.endObject();
            }
            out.endArray();
        }
    }

    private static String fraction(Scalar rational) {
        return Entry.of((Gaussian) rational).text();
    }

    public void comparison(Comparison comparison) throws IOException {
        heading(comparison.first(), name(comparison.certainty()));
        out.name("equivalent").value(comparison.equivalent());
        Matrix transform = comparison.transform();
        if (transform != null) {
            matrix("transform", transform);
        }
        warning(PrintedTransform.warning(comparison, digits));
        if (comparison.real() != null) {
            out.name("real").value(comparison.real().exists());
        }
        Comparison.Difference difference = comparison.difference();
        if (difference != null) {
            out.name("invariant").value(name(difference.invariant()));
            out.name("reason")
                    .value(ComparisonWords.reason(comparison).orElseThrow().plain());
        }
    }

    public void pair(PairForm pair) throws IOException {
        heading(pair.decomposition(), name(pair.decomposition().certainty()));
        out.name("blocks").beginArray();
        for (PairBlock listed : pair.blocks()) {
            openBlock(listed.block());
            out.name("pair").value(FormNotation.pair(listed).plain());
            for (Map.Entry<String, Value> parameter : listed.parameters().entrySet()) {
                value(parameter.getKey(), parameter.getValue());
            }
            out.endObject();
        }
        out.endArray();
        matrix("first", pair.first());
        matrix("second", pair.second());
        matrix("transform", pair.transform());
        warning(PrintedTransform.warning(pair, digits));
        diagnostics(pair.decomposition());
    }

    public void blocks(String name, List<Block> blocks) throws IOException {
        out.name(name).beginArray();
        for (Block block : blocks) {
            openBlock(block);
            out.endObject();
        }
        out.endArray();
    }

    private void openBlock(Block block) throws IOException {
        openBlock(block.kind(), block.size(), block.parameter());
    }

    private void openBlock(String kind, int size, Optional<Value> parameter) throws IOException {
        out.beginObject().name("kind").value(kind).name("size").value(size);
        if (parameter.isPresent()) {
            value("parameter", parameter.get());
        }
    }

    private void value(String name, Value value) throws IOException {
        out.name(name)
                .beginArray()
                .value(decimal(value.re()))
                .value(decimal(value.im()))
                .endArray();
    }

    /** A large matrix has millions of numbers, and none needs escaping. So whole rows are written, a band at a time. */
    public void matrix(String name, Matrix matrix) throws IOException {
        out.name(name).beginArray();
        for (int first = 0; first < matrix.rows(); first += BAND) {
            int top = first;
            String[] rows = new String[Math.min(BAND, matrix.rows() - top)];
            Cores.each(
                    rows.length,
                    COST_OF_PRINTING * rows.length * matrix.columns(),
                    k -> rows[k] = row(matrix, top + k));
            for (String row : rows) {
                out.jsonValue(row);
            }
        }
        out.endArray();
    }

    private String row(Matrix matrix, int row) {
        StringBuilder text = new StringBuilder(48 * matrix.columns()).append('[');
        for (int c = 0; c < matrix.columns(); c++) {
            append(c == 0 ? text : text.append(','), matrix.get(row, c));
        }
        return text.append(']').toString();
    }

    private void append(StringBuilder row, Scalar entry) {
        row.append("[\"");
        if (entry instanceof Rounded && digits >= DOUBLE_DIGITS) {
            Decimals.append(row, entry.real());
            Decimals.append(row.append("\",\""), entry.imag());
        } else {
            row.append(Decimals.text(Decimals.realPart(entry, digits)))
                    .append("\",\"")
                    .append(Decimals.text(Decimals.imagPart(entry, digits)));
        }
        row.append("\"]");
    }

    private String decimal(Scalar real) {
        return Decimals.text(Decimals.realPart(real, digits));
    }
}
