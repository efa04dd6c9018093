#include "app/cli/doctor/doctor.h"

#include "app/cli/doctor/checks.h"
#include "app/cli/qt_application.h"
#include "app/station/config/boat_faults.h"
#include "app/station/config/config_file.h"
#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/links/plugin_registry.h"
#include "app/station/list_files.h"
#include "core/watch/ecall/registry/vehicle_registry.h"

#include <QFileInfo>

namespace watchdeck {

namespace doctor {

namespace {

/// The first row that cannot be used; empty if there is none.
using FirstBadRow = Result<std::string>;

FirstBadRow tryFleet(const QString& path)
{
    return readFleetCsv(path).map([](const FleetCsv& list) {
        const auto bad = std::ranges::find_if(list.rows, [](auto& row) { return !row.vessel; });
        return bad == list.rows.end()
                   ? std::string()
                   : fmt::format("line {}: {}", bad->line, bad->vessel.error().message);
    });
}

FirstBadRow tryCoast(const QString& path)
{
    return readCoastCsv(path).map([](const gmdss::CoastList& list) {
        return list.problems.empty() ? std::string() : list.problems.front();
    });
}

FirstBadRow tryVehicles(const QString& path)
{
    return readListFile(path, ecall::VehicleRegistry::kMaxFileBytes)
        .and_then(ecall::VehicleRegistry::read)
        .map([](const ecall::VehicleRegistry& list) {
            return list.problems().empty() ? std::string() : list.problems().front();
        });
}

void checkList(Check::Tally& tally, const QString& path, FirstBadRow (*read)(const QString&))
{
    if (path.isEmpty()) {
        return;
    }
    const Check check(tally, "configuration", path);
    if (const FirstBadRow row = read(path); !row) {
        check.failed("The list cannot be used: " + QString::fromStdString(row.error().message),
                     "Mend the file, or its path in the configuration.");
    } else if (!row->empty()) {
        check.warning("Rows are left out, first " + QString::fromStdString(*row), "Mend them.");
    } else {
        check.ok("Every row can be read");
    }
}

/// True if the database says that this login is no station.
bool onlyFollows(const Config& config)
{
    const std::string url = config.journal.toStdString();
    if (!isDatabaseUrl(url)) {
        return false;
    }
    const auto member = postgres::Database::open(url).and_then(postgres::identify);
    return member && member->role != postgres::Role::Station;
}

/// Empty if it cannot be used. A desk's is left without what only a station uses.
std::optional<Config> checkConfiguration(Check::Tally& tally, const std::string& named)
{
    for (const QString& problem : PluginRegistry::instance().problems()) {
        Check(tally, "configuration", "plugins")
            .warning(problem, "Install Watchdeck again, or mend WATCHDECK_PLUGIN_PATH.");
    }
    const QString path = named.empty() ? defaultConfigPath() : QString::fromStdString(named);
    const Check check(tally, "configuration", path);
    if (named.empty() && !QFileInfo::exists(path)) {
        check.warning("There is none yet, so the console opens on the demonstration",
                      "Choose \"Connect my receiver\" there, or name a file with --config.");
        return std::nullopt;
    }
    auto config = loadConfig(path);
    if (!config) {
        check.failed(QString::fromStdString(config.error().message),
                     "Mend it: no watch starts with this file.");
        return std::nullopt;
    }
    const auto links = std::ranges::count(config->links, true, &LinkConfig::enabled);
    if (onlyFollows(*config)) {
        check.ok("It is valid. This login is a desk's, and so opens no link");
        config->links.clear();
        config->fleet.clear();
        config->coastStations.clear();
    } else if (const auto fault = misfitOf(*config)) {
        check.warning(QString::fromStdString(fault->text), QString::fromStdString(fault->advice));
    } else if (links == 0) {
        check.warning("No link is enabled, so the watch hears nothing", "Add a [[link]].");
    } else {
        check.ok(QString("It is valid. Links enabled: %1").arg(links));
    }
    checkList(tally, config->fleet, tryFleet);
    checkList(tally, config->coastStations, tryCoast);
    checkList(tally, config->vehicleRegistry, tryVehicles);
    return *config;
}

} // namespace

Check::Check(Tally& tally, const char* name, QString subject)
    : m_tally(tally)
    , m_name(name)
    , m_subject(std::move(subject))
{
}

void Check::warning(const QString& text, const QString& advice) const
{
    ++m_tally.warnings;
    print("warning", text, advice);
}

void Check::failed(const QString& text, const QString& advice) const
{
    ++m_tally.failures;
    print("failed", text, advice);
}

void Check::print(const char* result, const QString& text, const QString& advice) const
{
    JsonWriter out(m_tally.output.buffer());
    out.beginObject();
    out.key("kind").string("check");
    out.key("result").string(result);
    out.key("check").string(m_name);
    FieldWriter fields(out);
    fields("subject", m_subject.toStdString());
    fields("text", text.toStdString());
    fields("advice", advice.toStdString());
    out.endObject();
    m_tally.output.endLine();
    m_tally.output.flush();
}

} // namespace doctor

int runDoctor(const std::string& configPath)
{
    using namespace doctor;
    const QtApplication application;
    Check::Tally tally;
    const std::optional<Config> config = checkConfiguration(tally, configPath);
    if (config) {
        checkPorts(tally, *config, findStation(*config));
        checkDevices(tally, *config);
    }
    checkSound(tally);
    checkCharts(tally, config.value_or(Config{}));
    checkClock(tally, config ? checkDisk(tally, *config) : std::nullopt);
    printMessage(fmt::format("failed: {}; warnings: {}", tally.failures, tally.warnings));
    return tally.failures > 0 ? kExitUnusableInput : exitCodeOf(tally.output.status());
}

} // namespace watchdeck
