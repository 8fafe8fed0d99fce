package cosquare.app.cli;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.theory.RealForm;
import cosquare.analysis.theory.Traits;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Working;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.teach.words.ClassWords;
import cosquare.teach.words.Finding;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "form", description = "Prints the canonical form of each matrix, with a transform S that gives it.")
final class FormCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A matrix as text, CSV, .mtx, .npy or .mat; - is standard input. A lesson gives an answer for each page.")
    private List<String> files = List.of();

    @Mixin
    private ProblemOptions question = new ProblemOptions();

    @Mixin
    private Output output = new Output();

    @Option(names = "--steps", description = "Add the steps of the derivation.")
    private boolean steps;

    @Option(
            names = "--depth",
            paramLabel = "idea|paper|hand",
            description =
                    "Tell the steps as the paper does (the default), as the idea behind them, with a witness for each ray,"
                            + " or by hand, with every operation.")
    private Depth depth = Depth.PAPER;

    @Option(names = "--classes", description = "Add what kind of matrix it is, its phases, and how rare its form is.")
    private boolean classes;

    @Option(
            names = "--real",
            description =
                    "Give the form of a real matrix under real congruence, with a real S. A symmetric one also gets its squares and inertia, and takes --steps.")
    private boolean real;

    private int printed;

    private record Request(Output.Heading label, int order, Supplier<Output.Printable> work) {}

    @Override
    public Integer call() {
        Options options = question.options(output.digits());
        if (real && classes) {
            throw new Refusal("--real takes no --classes. Ask for them without it.");
        }
        try (Batch batch = new Batch()) {
            files.forEach(file -> add(file, options, batch));
            return batch.finish();
        }
    }

    /** What the reader has to say waits for the file's turn. */
    private void add(String file, Options options, Batch batch) {
        StringWriter notes = new StringWriter();
        for (Request job : jobs(
                file,
                options,
                new CommandLine.Streams(
                        streams().in(), streams().bytes(), streams().out(), new PrintWriter(notes)))) {
            batch.add(job.order, job.work, answer -> {
                streams().err().append(notes.getBuffer()).flush();
                notes.getBuffer().setLength(0);
                return print(job.label, answer);
            });
        }
    }

    /** One for a matrix, one for each page of a lesson, or one that fails as the reading did. */
    private List<Request> jobs(String file, Options options, CommandLine.Streams streams) {
        try {
            if (!ProblemOptions.isLesson(file)) {
                Entries entries = question.read(file, streams);
                return List.of(new Request(Output.Heading.of(file), entries.order(), () -> answer(entries, options)));
            }
            List<Request> jobs = new ArrayList<>();
            for (Page page : question.readLesson(file, streams).pages()) {
                Problem problem = page.problem();
                jobs.add(new Request(
                        new Output.Heading(file, jobs.size() + 1, page.title()),
                        problem.entries().order(),
                        () -> answer(problem)));
            }
            return jobs;
        } catch (RuntimeException | OutOfMemoryError problem) {
            return List.of(new Request(Output.Heading.of(file), 0, () -> {
                throw problem;
            }));
        }
    }

    /** Several answers in text have headings. */
    private int print(Output.Heading label, Supplier<Output.Printable> work) {
        return output.print(label, streams(), () -> {
            Output.Printable answer = work.get();
            return new Output.Printable(0, answer.json(), report -> {
                if (files.size() > 1 || label.page() != null) {
                    String title = Objects.requireNonNullElse(label.title(), "");
                    report.line((printed++ == 0 ? "" : "\n") + "== " + label.place()
                            + (title.isEmpty() ? "" : ": " + title));
                }
                answer.text().accept(report);
            });
        });
    }

    private Output.Printable answer(Problem problem) {
        Options options = problem.options().withDigits(output.digits());
        return switch (problem.kind()) {
            case MATRIX -> answer(problem.bound(), options);
            case COMPARISON -> CompareCommand.answer(problem.bound(0), problem.bound(1), options);
            case PAIR -> PairCommand.answer(problem.pair(), options, problem.usesNu());
        };
    }

    private Output.Printable answer(Entries entries, Options options) {
        if (real || options.real()) {
            return realAnswer(entries, Congruence.REAL.on(options));
        }
        Decomposition form = Engine.decompose(entries, options);
        Decomposition star = classes ? Traits.of(entries, form).form() : form;
        Optional<Decomposition> nearby = Engine.nearby(entries, form);
        List<Finding> traits = classes ? ClassWords.classes(Traits.of(entries, star)) : List.of();
        return new Output.Printable(
                0,
                json -> {
                    json.form(form);
                    if (nearby.isPresent()) {
                        json.nearby(nearby.get());
                    }
                    if (classes) {
                        json.classes(traits);
                        json.remarks(form, star);
                    }
                    if (steps) {
                        json.steps(depth.tell(form));
                    }
                    if (depth == Depth.IDEA) {
                        json.witnesses(form, Working.evidence(form));
                    }
                },
                report -> {
                    Optional<Story> story = steps ? Optional.of(depth.tell(form)) : Optional.empty();
                    report.form(form, story.map(Story::transform).orElseGet(form::transform));
                    nearby.ifPresent(report::nearby);
                    if (classes) {
                        report.findings(traits, ClassWords.remarks(form, star));
                    }
                    story.ifPresent(report::steps);
                });
    }

    private Output.Printable realAnswer(Entries entries, Options options) {
        RealForm found = RealForm.of(entries, options, stage -> {});
        if (!steps) {
            return new Output.Printable(0, json -> json.real(found), report -> report.real(found));
        }
        Decomposition form = Engine.decompose(entries, options);
        Story story = depth.tell(real ? ProblemOptions.symmetric(form) : form);
        return new Output.Printable(
                0,
                json -> {
                    json.real(found);
                    json.steps(story);
                },
                report -> report.real(found.by(form, story.transform()).orElse(found))
                        .steps(story));
    }
}
