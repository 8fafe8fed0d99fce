package cosquare.app.cli;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.explore.TurningCurves;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.PairSource;
import cosquare.analysis.theory.RealForm;
import cosquare.app.export.ChartFile;
import cosquare.app.export.SvgFile;
import cosquare.export.data.Csv;
import cosquare.export.latex.Chapter;
import cosquare.export.latex.Escape;
import cosquare.export.latex.Handout;
import cosquare.export.latex.Latex;
import cosquare.export.latex.Manuscript;
import cosquare.export.latex.Subject;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Tikz;
import cosquare.input.entry.Entries;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Tex;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.teach.worksheet.Worksheet;
import cosquare.teach.worksheet.WorksheetLesson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes LaTeX, SVG or CSV to standard output.")
final class ExportCommand extends Subcommand {
    enum Kind {
        SNIPPET,
        ARTICLE,
        BEAMER,
        TIKZ,
        WORKSHEET,
        SVG,
        CSV,
        PHASES
    }

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "snippet (the default), article, beamer, tikz, worksheet, svg, csv for the canonical angles, or phases along a --sweep.")
    private Kind kind = Kind.SNIPPET;

    @Parameters(
            arity = "0..2",
            paramLabel = "FILE",
            description =
                    "A matrix; - is standard input. Two are compared. A lesson makes one document. A worksheet takes none.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the document, as plain text.")
    private String title = "";

    @Option(names = "--note", paramLabel = "TEXT", description = "A paragraph to start with, as plain text.")
    private String note = "";

    @Option(names = "--pair", description = "Export the canonical pair of one matrix or two, as the pair command.")
    private boolean pair;

    @Option(names = "--real", description = "Export the real canonical form of a real matrix, with a real S.")
    private boolean real;

    @Option(names = "--alternative", description = "With --pair and --relation transpose, use the table in nu.")
    private boolean alternative;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same worksheet.")
    private @Nullable Long seed;

    @Option(names = "--count", paramLabel = "N", description = "Exercises on a worksheet; by default 6.")
    private @Nullable Integer count;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "Their order, from 2 to 8; by default it rises from 2 to 4.")
    private @Nullable Integer size;

    @Option(
            names = "--topics",
            split = ",",
            paramLabel = "TOPIC",
            description =
                    "Some of inertia, rays, pairs, singular, chains and compare; by default all that the relation has.")
    private List<Topic> topics = new ArrayList<>();

    @Option(
            names = "--depth",
            paramLabel = "idea|paper|hand",
            description = "How an article, a talk or a key tells the steps. By default paper, and hand for a key.")
    private @Nullable Depth depth;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Significant digits of a rounded answer in LaTeX; by default 4.")
    private @Nullable Integer digits;

    @Option(names = "--key", description = "Write the worksheet's key, with worked solutions.")
    private boolean key;

    @Option(names = "--lesson", description = "Write the worksheet as a .cosquare lesson, to be worked in Your turn.")
    private boolean lesson;

    @Mixin
    private Sweeping sweeping = new Sweeping();

    @Option(names = "--curves", description = "With --as tikz or svg, draw the turning curves in place of the plane.")
    private boolean curves;

    @Option(names = "--radians", description = "Mark the angles of a chart in radians.")
    private boolean radians;

    @Mixin
    private ProblemOptions question = new ProblemOptions();

    @Override
    public Integer call() {
        Options options = question.options(Options.DEFAULT_DIGITS);
        boolean document = kind != Kind.TIKZ && kind != Kind.SVG && kind != Kind.CSV && kind != Kind.PHASES;
        require(
                document || (title + note).isEmpty(),
                "--title and --note go with a document, not with a picture or a table.");
        boolean swept = sweeping.isAsked();
        require(
                !swept || !(document || curves),
                "--sweep goes with --as tikz, svg, csv or phases, and not with --curves.");
        require(
                kind != Kind.PHASES || sweeping.names().size() == 1,
                "--as phases needs one --sweep, as in w=0.01:100.");
        require(kind != Kind.PHASES || options.relation() == Relation.STAR, "Phases belong to *congruence.");
        require(!curves || kind == Kind.TIKZ || kind == Kind.SVG, "--curves goes with --as tikz or --as svg.");
        require(
                !radians || curves || (swept && kind != Kind.CSV && kind != Kind.PHASES),
                "--radians goes with --curves, or with the picture of a sweep.");
        require(
                !real
                        || (document
                                && !pair
                                && files.size() == 1
                                && !ProblemOptions.isLesson(files.get(0))
                                && depth == null),
                "--real takes one matrix, for a snippet, an article or beamer, and no --depth.");
        require(pair || !alternative, "--alternative goes with --pair.");
        require(
                depth == null || kind == Kind.ARTICLE || kind == Kind.BEAMER || key,
                "--depth goes with an article, beamer or a key.");
        require(
                digits == null || (document && kind != Kind.WORKSHEET),
                "--digits goes with a snippet, an article or beamer.");
        streams().out().print(kind == Kind.WORKSHEET ? worksheet(options) : answer(options, document));
        return 0;
    }

    private String worksheet(Options options) {
        require(files.isEmpty() && !pair, "A worksheet makes its own matrices, so it takes no file.");
        require(seed != null || !key, "--key needs the --seed of its worksheet.");
        Worksheet worksheet = new Worksheet(
                Objects.requireNonNullElse(seed, (long) new Random().nextInt(100_000)),
                Objects.requireNonNullElse(count, Worksheet.USUAL_COUNT),
                size == null ? OptionalInt.empty() : OptionalInt.of(size),
                options.relation(),
                Set.copyOf(topics.isEmpty() ? Topic.under(options.relation()) : topics));
        if (lesson) {
            require(!key && (title + note).isEmpty(), "--lesson takes no --key, --title or --note.");
            return WorksheetLesson.file(worksheet);
        }
        warn(Escape.warning(title + note));
        if (key) {
            return new Handout(worksheet)
                    .key(title, note, Objects.requireNonNullElse(depth, Depth.HAND))
                    .latex();
        }
        String sheet = new Handout(worksheet).sheet(title, note).latex();
        streams()
                .err()
                .println("For the key, run the same command with "
                        + (seed == null ? "--seed " + worksheet.seed() + " " : "") + "--key.");
        return sheet;
    }

    private String answer(Options options, boolean document) {
        require(!files.isEmpty(), "Name a file that holds a matrix, or - for standard input.");
        require(
                seed == null && count == null && size == null && topics.isEmpty() && !key && !lesson,
                "--seed, --count, --size, --topics, --key and --lesson go with --as worksheet.");
        require(
                document || (files.size() == 1 && !pair),
                "A comparison or a pair exports as a snippet, an article or beamer.");
        if (sweeping.isAsked()) {
            return swept(options);
        }
        if (document) {
            return (files.size() == 1 && ProblemOptions.isLesson(files.get(0)) ? wholeLesson() : single(options))
                    .latex();
        }
        Entries matrix = question.readNamed(files.get(0), streams());
        Decomposition form = Engine.decompose(matrix, options);
        if (kind == Kind.CSV) {
            return Csv.angles(form);
        }
        System.setProperty("java.awt.headless", "true");
        if (curves) {
            return pictured(TurningCurves.of(form).chart(!radians));
        }
        PlanePicture spectrum = new PlanePicture(form);
        Viewport view = PrintLayout.fit(spectrum, 640, 520);
        if (kind == Kind.TIKZ) {
            return Tikz.standalone(Tikz.drawing(spectrum.figure(), view, 1));
        }
        return SvgFile.of(spectrum.figure(), view);
    }

    private String swept(Options options) {
        Family family = sweeping.family(question.readWithLetters(files.get(0), sweeping.names(), streams()), options);
        require(kind != Kind.PHASES || !family.isMap(), "--as phases runs along one real letter.");
        Survey survey = Survey.of(family);
        if (kind == Kind.CSV && survey instanceof Sweep sweep) {
            return Csv.sweeps(List.of(sweep));
        }
        return kind == Kind.CSV || kind == Kind.PHASES ? Csv.of(survey) : pictured(survey.chart(!radians));
    }

    private String pictured(Chart chart) {
        System.setProperty("java.awt.headless", "true");
        return kind == Kind.TIKZ ? new ChartFile(chart).tikz() : new ChartFile(chart).svg();
    }

    private Manuscript wholeLesson() {
        require(!pair, "--pair takes matrices, not a lesson.");
        Lesson pages = question.readLesson(files.get(0), streams());
        warn(Escape.warning(title + note, pages));
        List<Chapter> chapters = Chapter.of(
                pages,
                page -> Objects.requireNonNullElse(depth, page.view().depth().orElse(Depth.PAPER)),
                shownDigits());
        return Latex.compose(chapters, Manuscript.Layout.valueOf(kind.name()), title, note);
    }

    private Manuscript single(Options options) {
        warn(Escape.warning(title + note));
        Chapter chapter = new Chapter(
                title, note, subject(options), Objects.requireNonNullElse(depth, Depth.PAPER), shownDigits());
        return Latex.compose(chapter, Manuscript.Layout.valueOf(kind.name()));
    }

    private int shownDigits() {
        return Objects.requireNonNullElse(digits, Tex.DIGITS);
    }

    private Subject subject(Options options) {
        if (real) {
            Entries matrix = question.readNamed(files.get(0), streams());
            return new Subject.Real(matrix, RealForm.of(matrix, options, stage -> {}));
        }
        if (files.size() == 1 && !pair) {
            ProblemOptions.Lettered family = question.readFamily(files.get(0), streams());
            return new Subject.Form(family.typed(), family.values(), Engine.decompose(family.bound(), options));
        }
        List<Entries> matrices =
                files.stream().map(file -> question.readNamed(file, streams())).toList();
        Entries first = matrices.get(0);
        if (pair) {
            Source source = matrices.size() == 1 ? first : new PairSource(first, matrices.get(1), options.relation());
            return new Subject.Pair(PairForm.of(source, options, alternative, stage -> {}));
        }
        return new Subject.Compared(
                first, matrices.get(1), Comparison.of(first, matrices.get(1), options, stage -> {}));
    }

    private void warn(Optional<String> warning) {
        warning.ifPresent(streams().err()::println);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Refusal(otherwise);
        }
    }
}
