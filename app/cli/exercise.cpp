#include "app/cli/exercise.h"

#include "app/cli/fact_json.h"
#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/io/line_reader.h"
#include "app/training/attempts.h"
#include "app/training/course.h"
#include "core/base/text.h"
#include "core/training/solving.h"

#include <QFileInfo>

namespace watchdeck {

namespace {

using namespace training;

template <class T>
void print(Output& output, std::string_view kind, const T& body)
{
    JsonWriter out(output.buffer());
    FieldWriter field(out);
    out.beginObject();
    out.key("kind").string(kind);
    out.key("mark").string("EXERCISE");
    T::fields(body, field);
    out.endObject();
    output.endLine();
}

struct Listed {
    std::string name;
    std::string title;
    std::string summary;

    static void fields(auto& self, auto& field)
    {
        field("name", self.name);
        field("title", self.title);
        field("summary", self.summary);
    }
};

Result<void> listCourse(Output& output)
{
    for (const QString& path : coursePaths()) {
        const auto scenario = readScenario(path);
        if (!scenario) {
            return fail(scenario.error());
        }
        print(output, "scenario",
              Listed{QFileInfo(path).completeBaseName().toStdString(), scenario->title,
                     scenario->summary});
    }
    return {};
}

/// `solves` is false if the moves hold what the solver found.
Result<void> runTo(Exercise& exercise, Time time, bool solves)
{
    while (true) {
        exercise.runTo(time, [&] { return !exercise.world().bursts.empty(); });
        const std::vector<Burst> bursts = exercise.takeBursts();
        if (bursts.empty()) {
            return {};
        }
        for (const Burst& burst : solves ? bursts : std::vector<Burst>()) {
            const auto found = solve(burst);
            if (!found) {
                return fail(found.error());
            }
            for (const Command& command : *found) {
                std::ignore = exercise.make({exercise.now() - exercise.setup().start, command});
            }
        }
    }
}

Result<void> makeMoves(Exercise& exercise, const std::string& path, bool& solves, Output& output)
{
    auto reader = LineReader::open(path);
    if (!reader) {
        return fail(reader.error());
    }
    for (std::size_t number = 1; const auto line = reader->next(); ++number) {
        if (trim(*line).empty() || trim(*line).starts_with('#') || trim(*line).starts_with("//")) {
            continue;
        }
        const auto made = JsonValue::parse(*line).and_then([&](const JsonValue& json) {
            if (json["format"].string() == Attempt::kFormat) {
                solves = false;
                return Result<void>();
            }
            return parseMove(json).and_then([&](Move move) {
                if (move.command && move.command->operatorName.empty() && solves) {
                    move.command->operatorName = "trainee";
                }
                return runTo(exercise, exercise.setup().start + move.at, solves).and_then([&] {
                    return exercise.make(std::move(move));
                });
            });
        });
        if (!made) {
            appendError(output.buffer(), number, made.error().message);
            output.endLine();
        }
    }
    return reader->status();
}

Result<void> run(const ExerciseOptions& options, Duration until, Output& output)
{
    const auto plan = loadPlan(QFile::decodeName(options.scenario.c_str()));
    if (!plan) {
        return fail(plan.error());
    }
    Exercise exercise(plan->setup);
    bool solves = true;
    return (options.moves.empty() ? Result<void>()
                                  : makeMoves(exercise, options.moves, solves, output))
        .and_then([&] { return runTo(exercise, plan->setup.start + until, solves); })
        .map([&] {
            Debrief debrief = exercise.debrief();
            for (const Happening& each : std::exchange(debrief.timeline, {})) {
                print(output, "happening", each);
            }
            print(output, "debrief", debrief);
        });
}

} // namespace

int runExercise(const ExerciseOptions& options)
{
    const auto until = options.until.empty() ? Scenario::kLongest : parseSpan(options.until);
    if (!until) {
        printMessage("--until " + until.error().message);
        return kExitWrongCall;
    }
    const QtApplication application;
    Output output;
    const auto done = options.scenario.empty() ? listCourse(output) : run(options, *until, output);
    output.flush();
    return exitCodeOf(done.and_then([&] { return output.status(); }));
}

} // namespace watchdeck
