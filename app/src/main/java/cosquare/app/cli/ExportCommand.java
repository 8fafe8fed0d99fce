package cosquare.app.cli;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.work.Lazy;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.PairSource;
import cosquare.analysis.theory.RealForm;
import cosquare.app.store.AtomicFile;
import cosquare.export.Choices;
import cosquare.export.Content;
import cosquare.export.Destination;
import cosquare.export.Export;
import cosquare.export.Exporter;
import cosquare.export.Exporters;
import cosquare.export.Material;
import cosquare.export.latex.Subject;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Numbers;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.teach.worksheet.Worksheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a document, a picture or a table to standard output.")
final class ExportCommand extends Subcommand implements Material {

    @Option(names = "--as", paramLabel = "KIND", description = "One of the kinds listed below; by default snippet.")
    private String format = "snippet";

    @Parameters(
            arity = "0..2",
            paramLabel = "FILE",
            description =
                    "A matrix; - is standard input. Two are compared. A lesson makes one document. A worksheet takes none.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--into", paramLabel = "FOLDER", description = "Where the frames go. It is made if need be.")
    private @Nullable Path folder;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the document, as plain text.")
    private String title = "";

    @Option(names = "--note", paramLabel = "TEXT", description = "A paragraph to start with, as plain text.")
    private String note = "";

    @Option(names = "--pair", description = "Export the canonical pair of one matrix or two, as the pair command.")
    private boolean pair;

    @Option(
            names = "--real",
            description =
                    "Export the real canonical form of a real matrix, with a real S; or with --depth, the derivation of a symmetric one.")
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
            description = "How the steps are told. By default paper, and hand for a key.")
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

    @Option(names = "--curves", description = "Export the turning curves in place of the plane.")
    private boolean curves;

    @Option(names = "--radians", description = "Mark the angles of a chart in radians.")
    private boolean radians;

    @Mixin
    private ProblemOptions question = new ProblemOptions();

    private final Lazy<Lesson> pages = new Lazy<>(() -> question.readLesson(files.get(0), streams()));
    private final long drawnSeed = new Random().nextInt(100_000);

    /** The help ends with the kinds, which are listed only when it is asked for. */
    @Spec
    void listKinds(CommandSpec spec) {
        spec.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> {
            Map<String, String> labels = Exporters.ALL.stream()
                    .collect(Collectors.groupingBy(
                            Exporter::name,
                            LinkedHashMap::new,
                            Collectors.mapping(Exporter::label, Collectors.joining("; "))));
            return System.lineSeparator() + "Kinds:" + System.lineSeparator() + help.createTextTable(labels);
        });
    }

    @Override
    public Integer call() throws IOException {
        System.setProperty("java.awt.headless", "true");
        format = format.toLowerCase(Locale.ROOT);
        List<Exporter> named = Exporters.ALL.stream()
                .filter(each -> each.name().equals(format))
                .toList();
        require(!named.isEmpty(), "--as takes " + names(each -> true) + ".");
        Set<Content> asked = contents();
        checkFlags(asked);
        Exporter exporter = named.stream()
                .filter(each -> each.accepts(this))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "With these files and options, --as takes " + names(each -> each.accepts(this)) + "."));
        checkHeeded(exporter, Choices.Choice.WORDS, !(title + note).isEmpty(), "--title or --note");
        checkHeeded(exporter, Choices.Choice.DEPTH, depth != null, "--depth");
        checkHeeded(exporter, Choices.Choice.DIGITS, digits != null, "--digits");
        checkHeeded(exporter, Choices.Choice.ANGLE_UNIT, radians, "--radians");
        require(
                (folder != null) == (exporter.content() == Content.BEATS),
                "--as frames and --into FOLDER go together.");
        exporter.warning(this).ifPresent(streams().err()::println);
        Export export = exporter.make(this);
        if (folder != null) {
            export.writing().to(into(folder), exporter.file());
        } else if (export.text().isEmpty()) {
            export.writing().to((name, body) -> body.writeTo(streams().bytes()), exporter.file());
        } else {
            streams().out().print(export.text());
        }
        if (exporter.content() == Content.WORKSHEET) {
            streams()
                    .err()
                    .println("For the key, run the same command with "
                            + (seed == null ? "--seed " + drawnSeed + " " : "") + "--key.");
        }
        return 0;
    }

    private static Destination into(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Refusal("--into: " + folder + " is not a folder, and cannot be made one.");
        }
        return (name, body) -> AtomicFile.write(folder.resolve(name), body::writeTo);
    }

    /** What the files and the flags ask for. */
    @Override
    public Set<Content> contents() {
        if (format.equals("worksheet")) {
            return Set.of(lesson ? Content.PRACTICE : key ? Content.KEY : Content.WORKSHEET);
        }
        require(!files.isEmpty(), "Name a file that holds a matrix, or - for standard input.");
        if (files.size() == 1 && ProblemOptions.isLesson(files.get(0)) && !curves && !sweeping.isAsked()) {
            return Set.of(Content.LESSON);
        }
        if (isRealDerivation()) {
            return Set.of(Content.RESULT, Content.DERIVATION, Content.BEATS);
        }
        if (pair || real || files.size() > 1) {
            return Set.of(Content.RESULT);
        }
        if (sweeping.isAsked()) {
            return sweeping.isMap() ? Set.of(Content.CHART) : Set.of(Content.SWEEP, Content.PHASES, Content.CHART);
        }
        return curves
                ? Set.of(Content.CURVES)
                : Set.of(Content.RESULT, Content.DERIVATION, Content.BEATS, Content.PLANE, Content.ANGLES);
    }

    private boolean isRealDerivation() {
        return real && (depth != null || folder != null || format.equals("gif"));
    }

    /** Refuses flags that would be ignored. */
    private void checkFlags(Set<Content> asked) {
        boolean sheet = asked.stream().anyMatch(Content::isWorksheet);
        require(!sheet || (files.isEmpty() && !pair), "A worksheet makes its own matrices, so it takes no file.");
        require(
                sheet || (seed == null && count == null && size == null && topics.isEmpty() && !key && !lesson),
                "--seed, --count, --size, --topics, --key and --lesson go with --as worksheet.");
        require(seed != null || !key, "--key needs the --seed of its worksheet.");
        require(!(key && lesson), "--lesson takes no --key.");
        require(
                !sweeping.isAsked() || asked.contains(Content.CHART),
                "--sweep takes one matrix, and no --pair or --real.");
        require(
                !curves || asked.contains(Content.CURVES),
                "--curves takes one matrix, and no --sweep, --pair or --real.");
        require(!pair || asked.contains(Content.RESULT), "--pair takes matrices, not a lesson.");
        require(pair || !alternative, "--alternative goes with --pair.");
        require(!real || (asked.contains(Content.RESULT) && !pair && files.size() == 1), "--real takes one matrix.");
        if (format.equals("phases")) {
            require(
                    asked.contains(Content.PHASES),
                    "--as phases needs one --sweep along a real letter, as in w=0.01:100.");
            require(options().relation() == Relation.STAR, "Phases belong to *congruence.");
        }
    }

    private void checkHeeded(Exporter exporter, Choices.Choice choice, boolean given, String flag) {
        require(
                !given || exporter.heeds().contains(choice),
                flag + " does nothing for " + exporter.label() + ". It goes with "
                        + list(Exporters.ALL.stream()
                                .filter(each -> each.heeds().contains(choice))
                                .map(Exporter::label))
                        + ".");
    }

    private static String names(Predicate<Exporter> wanted) {
        return list(Exporters.ALL.stream().filter(wanted).map(Exporter::name));
    }

    private static String list(Stream<String> words) {
        return words.distinct().collect(Collectors.joining(", ")).replaceFirst(", ([^,]+)$", " or $1");
    }

    private Options options() {
        return question.options(Options.DEFAULT_DIGITS);
    }

    @Override
    public Choices choices() {
        return new Choices(
                title,
                note,
                Objects.requireNonNullElse(depth, key ? Depth.HAND : Depth.PAPER),
                depth == null,
                Objects.requireNonNullElse(digits, Numbers.DIGITS),
                !radians);
    }

    @Override
    public Lesson lesson() {
        return pages.get();
    }

    @Override
    public Worksheet worksheet() {
        Relation relation = options().relation();
        return new Worksheet(
                Objects.requireNonNullElse(seed, drawnSeed),
                Objects.requireNonNullElse(count, Worksheet.USUAL_COUNT),
                size == null ? OptionalInt.empty() : OptionalInt.of(size),
                relation,
                Set.copyOf(topics.isEmpty() ? Topic.under(relation) : topics));
    }

    @Override
    public Family family() {
        return sweeping.family(question.readWithLetters(files.get(0), sweeping.names(), streams()), options());
    }

    @Override
    public List<Family> sweeps() {
        return List.of(family());
    }

    @Override
    public Subject subject() {
        Options options = options();
        if (real) {
            Entries matrix = question.readNamed(files.get(0), streams());
            RealForm found = RealForm.of(matrix, options, stage -> {});
            return isRealDerivation()
                    ? new Subject.Form(
                            matrix, ProblemOptions.symmetric(Engine.decompose(matrix, Congruence.REAL.on(options))))
                    : new Subject.Real(matrix, found);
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

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Refusal(otherwise);
        }
    }
}
