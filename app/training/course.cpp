#include "app/training/course.h"

#include "app/station/feeds/recording.h"
#include "core/base/language.h"
#include "core/training/recorded.h"
#include "core/training/scenario_file.h"
#include "core/watch/watch.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

/// Qt's macro must stand outside any namespace.
static void loadCourse() // NOLINT(misc-use-anonymous-namespace)
{
    Q_INIT_RESOURCE(scenarios);
}

namespace watchdeck::training {

namespace {

QDir courseFolder()
{
    static const bool isLoaded = (loadCourse(), true);
    Q_UNUSED(isLoaded)
    return {":/scenarios"};
}

/// A file that a scenario names: beside it, or else in the course.
QString beside(const QString& path, const std::string& name)
{
    const QString named = QString::fromStdString(name).replace('\\', '/');
    const QString own = QFileInfo(path).dir().absoluteFilePath(named);
    return !QFileInfo::exists(own) && courseFolder().exists(named) ? courseFolder().filePath(named)
                                                                   : own;
}

auto within(const QString& path)
{
    return [name = QFileInfo(path).fileName().toStdString()](const Error& error) {
        return Error{name.empty() ? error.message : fmt::format("{}: {}", name, error.message)};
    };
}

/// As a review does, it reads up to any damage.
Reader readerOf(const std::string& path)
{
    auto opened = openRecording(path);
    const std::shared_ptr<InputSource> source = opened ? std::move(*opened) : nullptr;
    return [source, isOver = !source]() mutable -> std::optional<Input> {
        auto item = isOver ? std::nullopt : source->next();
        isOver = !item || !item->input;
        return isOver ? std::nullopt : std::optional(std::move(*item->input));
    };
}

Result<Recorded> readIncident(const QString& path, IncidentHead& itsHead,
                              const std::function<bool()>& goesOn)
{
    const std::string file = QFile::encodeName(path).toStdString();
    const auto source = openRecording(file);
    if (!source) {
        return fail(source.error());
    }
    Recorded recorded{.open = [file] { return readerOf(file); }};
    if (const IncidentHead* head = (*source)->head()) {
        itsHead = *head;
        recorded.settings = head->settings.value_or(Settings());
        recorded.from = head->from.value_or(Time());
    }
    const Watch parser(recorded.settings);
    for (const std::string& line : (*source)->state()) {
        auto fact = parser.parseFact(line);
        if (!fact) {
            return fail(within(path)(fact.error()));
        }
        recorded.state.push_back(std::move(*fact));
    }
    return study(std::move(recorded), goesOn).map_error(within(path));
}

/// An incident that came with no units of its own gets one, or nobody could be sent.
void addUnit(const Recorded& recorded, Scenario& scenario)
{
    constexpr double awayM = 6 * kMetresPerNm;
    if (!recorded.hasUnits && recorded.centre && scenario.units.empty() &&
        recorded.settings.role == Role::Centre) {
        scenario.units.push_back({.name = "EXERCISE LIFEBOAT",
                                  .mmsi = Mmsi{232'990'999},
                                  .base = rounded(travel(*recorded.centre, 0, awayM)),
                                  .transitKn = 24,
                                  .searchKn = 12,
                                  .readiness = 8min});
    }
}

} // namespace

Config Plan::config(Seat seat) const
{
    const Scenario& scenario = setup.scenario;
    return {.name = QString::fromStdString(seat == Seat::Bridge ? scenario.bridge()->name
                                                                : scenario.station.name),
            .vehicleRegistry = vehicles,
            .watch = setup.settings(seat)};
}

QStringList coursePaths()
{
    QStringList paths = scenariosIn(courseFolder().path());
    paths.removeIf(
        [](const QString& path) { return !QFileInfo(path).fileName().front().isDigit(); });
    return paths;
}

QString demonstrationPath()
{
    return courseFolder().filePath("12-demonstration.toml");
}

QString ownScenariosFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/watchdeck/scenarios";
}

QStringList scenariosIn(const QString& folder)
{
    constexpr qsizetype most = 500;
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths.mid(0, most);
}

Result<Scenario> readScenario(const QString& path)
{
    courseFolder();
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return fail("{} cannot be read: {}", path.toStdString(),
                    QFileInfo(path).isFile() ? file.errorString().toStdString()
                                             : say("there is no such file"));
    }
    return parseScenario(file.read(Scenario::kMaxFileBytes + 1).toStdString())
        .map_error(within(path));
}

Result<Scenario> completed(Scenario scenario, const QString& path)
{
    constexpr std::size_t mostIncludes = 10;
    if (scenario.includes.size() > mostIncludes) {
        return fail(within(path)({say("it may include {} files", mostIncludes)}));
    }
    for (const std::string& name : std::exchange(scenario.includes, {})) {
        const auto other = readScenario(beside(path, name));
        if (!other || !other->includes.empty()) {
            return fail(within(path)(
                other ? Error{say("{} is included, and so cannot include others", name)}
                      : other.error()));
        }
        scenario.include(*other);
    }
    return check(scenario).map([&] { return std::move(scenario); }).map_error(within(path));
}

Result<Plan> planOf(const Scenario& scenario, const QString& path, std::optional<Time> start,
                    const std::function<bool()>& goesOn)
{
    auto whole = completed(scenario, path);
    if (!whole) {
        return fail(whole.error());
    }
    const Time present = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    Plan plan{{std::move(*whole), start.value_or(scenario.start.value_or(present))}, path};
    Scenario& own = plan.setup.scenario;
    if (!own.station.vehicles.empty()) {
        plan.vehicles = beside(path, own.station.vehicles);
        own.station.vehicles = plan.vehicles.toStdString();
    }
    if (own.incident.empty()) {
        return plan;
    }
    plan.incident = beside(path, own.incident);
    own.incident = plan.incident.toStdString();
    return readIncident(plan.incident, plan.head, goesOn).map([&](Recorded recorded) {
        addUnit(recorded, own);
        own.centre = own.centre ? own.centre : recorded.centre;
        plan.setup.start = recorded.from;
        plan.setup.recorded = std::make_shared<const Recorded>(std::move(recorded));
        return std::move(plan);
    });
}

Result<Plan> loadPlan(const QString& path, const std::function<bool()>& goesOn)
{
    for (const QString& each : QFileInfo::exists(path) ? QStringList() : coursePaths()) {
        const QString name = QFileInfo(each).completeBaseName();
        if (QStringList{name, name + ".toml", name.section('-', 1)}.contains(path,
                                                                             Qt::CaseInsensitive)) {
            return loadPlan(each);
        }
    }
    if (path.endsWith(".toml", Qt::CaseInsensitive)) {
        return readScenario(path).and_then(
            [&](const Scenario& scenario) { return planOf(scenario, path, {}, goesOn); });
    }
    IncidentHead head;
    return readIncident(path, head, goesOn).map([&](Recorded recorded) {
        Scenario scenario = scenarioOf(
            recorded,
            head.title.empty()
                ? QFileInfo(path).fileName().toStdString()
                : QString::fromStdString(head.title).simplified().left(100).toStdString());
        const QString file = QFileInfo(path).absoluteFilePath();
        scenario.incident = file.toStdString();
        addUnit(recorded, scenario);
        const Time from = recorded.from;
        return Plan{
            {std::move(scenario), from, std::make_shared<const Recorded>(std::move(recorded))},
            file,
            file,
            {},
            head};
    });
}

} // namespace watchdeck::training
