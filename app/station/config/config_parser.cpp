#include "app/station/config/config_parser.h"

#include "app/plugins/common/network.h"
#include "app/station/config/boat_config.h"
#include "app/station/config/ecall_config.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/links/link_settings.h"
#include "app/station/links/plugin_registry.h"
#include "app/station/links/protocols.h"

#include "app/station/config/gmdss_config.h"
#include "app/station/config/homing_config.h"
#include "app/station/config/notify_config.h"
#include <QDir>
#include <QRegularExpression>

namespace watchdeck {
namespace {

constexpr Duration kDay = 24h;
constexpr std::size_t kMaxLinks = 100;
constexpr std::size_t kMaxReferences = 32;
constexpr qsizetype kMaxNameLength = 64;

void readJournal(SectionReader& station, Config& config)
{
    QString journal = "watch.db";
    station.read("journal", journal);
    // The value is not quoted back, as a URL may hold a password.
    if (const std::string url = journal.toStdString(); isDatabaseUrl(url)) {
        if (const auto sound = checkDatabaseUrl(url); !sound) {
            station.refuse("journal", QString::fromStdString(sound.error().message));
        } else if (config.watch.role == Role::Bridge) {
            station.refuse("journal",
                           QObject::tr("must be the path of a file on a bridge, whose alarms and "
                                       "engine stop must not depend on a server"));
        } else {
            config.journal = journal;
        }
    } else if (journal.trimmed().isEmpty()) {
        station.refuse("journal",
                       QObject::tr("must be the path of a file, or start with postgresql://"));
    } else {
        config.journal = resolvePath(journal, config.path);
    }
}

void readStation(SectionReader station, Config& config)
{
    station.read("name", config.name);
    station.read("operator", config.operatorName);
    if (QString role; station.readChoice("role", role, {"centre", "bridge"})) {
        config.watch.role = role == "bridge" ? Role::Bridge : Role::Centre;
    }
    readJournal(station, config);
    station.read("fleet", config.fleet);
    config.fleet = resolvePath(config.fleet, config.path);
    station.read("keep_positions_h", config.keepPositions, 0h, 3650 * kDay);
    station.refuseUnknownKeys();
}

void readWatch(SectionReader& file, Settings& watch)
{
    SectionReader alerts = file.section("alerts");
    alerts.read("silence_s", watch.alerts.silence, 1s, 1h);
    alerts.read("escalate_after_s", watch.alerts.escalateAfter, 1s, kDay);
    alerts.refuseUnknownKeys();

    SectionReader traffic = file.section("traffic");
    traffic.read("lost_after_at_least_s", watch.traffic.lostAfterAtLeast, 0s, 30 * kDay);
    traffic.read("keep_lost_s", watch.traffic.keepLost, 0s, 30 * kDay);
    if (int most = 0; traffic.read("max_targets", most, 1, 10'000'000)) {
        watch.traffic.maxTargets = static_cast<std::size_t>(most);
    }
    traffic.refuseUnknownKeys();

    SectionReader collision = file.section("collision");
    collision.read("cpa_nm", watch.collision.cpaNm, 0, 100);
    collision.read("tcpa_s", watch.collision.tcpa, 1s, kDay);
    collision.refuseUnknownKeys();

    SectionReader monitoring = file.section("monitoring");
    monitoring.read("report_interval_s", watch.monitoring.reportInterval, 100ms, 30 * kDay);
    monitoring.read("window_s", watch.monitoring.window, 0s, kDay);
    monitoring.read("round_trip_s", watch.monitoring.roundTrip, 100ms, kDay);
    monitoring.read("polls", watch.monitoring.polls, 0, 100);
    monitoring.read("safe_delay_s", watch.monitoring.safeDelay, 0s, 30 * kDay);
    monitoring.refuseUnknownKeys();
}

void readChart(SectionReader chart, Config& config)
{
    chart.read("mbtiles", config.chartFiles);
    config.chartFiles.removeAll(QString());
    for (QString& file : config.chartFiles) {
        file = resolvePath(file, config.path);
    }
    chart.read("base_map_url", config.baseMapUrl);
    if (!config.baseMapUrl.contains(QRegularExpression("^$|^(https?|file)://."))) {
        chart.refuse("base_map_url", QObject::tr("must start with http://, https:// or file://"));
    }
    chart.refuseUnknownKeys();
}

void readDisplay(SectionReader section, Display& display)
{
    for (const DisplaySetting& setting : displaySettings()) {
        section.readChoice(setting.key, display.*setting.value, setting.choices);
    }
    section.refuseUnknownKeys();
}

void readMetrics(SectionReader metrics, Config& config)
{
    QList<plugin::SettingProblem> problems;
    if (const QVariant listen = metrics.value("listen"); listen.isValid()) {
        config.metricsListen = listen.toString();
        problems += plugin::Endpoint::checkListen(config.metricsListen);
    }
    metrics.read("allow", config.metricsAllow);
    problems += plugin::AllowList::check(config.metricsAllow);
    for (const auto& [key, message] : std::as_const(problems)) {
        metrics.refuse(key, message);
    }
    metrics.refuseUnknownKeys();
}

BeaconsConfig::Reference readReference(SectionReader block)
{
    BeaconsConfig::Reference reference;
    QString id;
    block.read("hex_id", id);
    id = id.remove(' ').toUpper();
    reference.hexId = id.toStdString();
    block.read("lat", reference.lat, -90, 90);
    block.read("lon", reference.lon, -180, 180);
    block.read("height_m", reference.heightM, -500, 9000);
    if (block.refuseUnknownKeys()) {
        return reference;
    }
    if (!id.contains(QRegularExpression("^([0-9A-F]{15}|[0-9A-F]{23})$"))) {
        block.refuse("hex_id", QObject::tr("must be 15 or 23 hexadecimal digits"));
    }
    for (const char* key : {"lat", "lon"}) {
        if (block.find(key) == nullptr) {
            block.refuse(key, QObject::tr("is needed, since the channels are calibrated by it"));
        }
    }
    return reference;
}

void readBeacons(SectionReader beacons, FirstProblem& problem, Config& config)
{
    beacons.read("folder", config.beacons.folder);
    config.beacons.folder = resolvePath(config.beacons.folder, config.path);
    beacons.read("threads", config.beacons.threads, 0, 256);
    beacons.read("self_tests", config.beacons.selfTests);
    const toml::node* list = beacons.find("reference");
    if (list && (!list->is_array_of_tables() || list->as_array()->size() > kMaxReferences)) {
        beacons.refuse(
            "reference",
            QObject::tr(
                "must be written [[beacons.reference]], with double brackets, at most 32 times"));
    } else if (list) {
        for (const toml::node& block : *list->as_array()) {
            config.beacons.references.push_back(
                readReference({block.as_table(), "[[beacons.reference]]", problem}));
        }
    }
    beacons.refuseUnknownKeys();
}

/// False if the type is refused, so that the other keys cannot be judged.
bool readTypeAndProtocol(SectionReader& block, LinkConfig& link, Role role, ConfigUse use)
{
    const PluginRegistry& registry = PluginRegistry::instance();
    link.type = "tcp";
    if (use == ConfigUse::Replay) {
        block.read("type", link.type);
        link.type = link.type.toLower();
        registry.applyDefaults(link);
        block.read("protocol", link.protocol);
        link.protocol = link.protocol.toLower();
        return true;
    }
    QStringList types;
    for (const plugin::LinkPlugin* each : registry.all()) {
        types += each->type();
    }
    const QString refused = registry.problems().join("; ");
    if (block.find("type") && !block.readChoice("type", link.type, types,
                                                refused.isEmpty() ? "" : " (" + refused + ')')) {
        return false;
    }
    registry.applyDefaults(link);
    QStringList names;
    for (const Protocol& protocol : protocols()) {
        names += QString::fromStdString(std::string(protocol.name));
    }
    block.readChoice("protocol", link.protocol,
                     registry.isGateway(link.type) ? QStringList(kGatewayProtocol) : names);
    const Protocol* protocol = findProtocol(link.protocol.toStdString());
    if (protocol != nullptr && protocol->isSeldomHeard) {
        link.silentAfter = 0s;
    }
    if (protocol != nullptr && protocol->isOnBoard && role != Role::Bridge) {
        block.refuse(block.find("protocol") ? "protocol" : "type",
                     QObject::tr("is for a vessel, and needs role = \"bridge\" under [station]"));
    }
    return true;
}

void readPluginKeys(SectionReader& block, const plugin::LinkPlugin& maker, LinkConfig& link,
                    const QString& configPath)
{
    for (const plugin::Field& field : maker.fields()) {
        const QVariant written = block.value(field.key);
        const QVariant value = toFieldValue(field, written);
        if (value.isValid() && field.kind == plugin::Field::Kind::Path) {
            link.settings[field.key] = resolvePath(value.toString(), configPath);
        } else if (written.isValid()) {
            link.settings[field.key] = value.isValid() ? value : written;
        }
    }
    // A misspelt key is the cause, and the key that it leaves missing only the effect.
    const bool hasUnknown = block.refuseUnknownKeys();
    const auto problem = checkSettings(maker, link.settings);
    if (problem && (!hasUnknown || link.settings.contains(problem->key))) {
        block.refuse(problem->key, problem->message);
    }
}

LinkConfig readLink(SectionReader block, const Config& config, ConfigUse use)
{
    LinkConfig link;
    if (block.read("name", link.name)) {
        if (link.name.trimmed().isEmpty() || link.name.size() > kMaxNameLength ||
            link.name.contains(QRegularExpression("\\p{Cc}"))) {
            block.refuse("name", QObject::tr("must be one line of 1 to 64 characters"));
        } else if (std::ranges::count(config.links, link.name, &LinkConfig::name) > 0) {
            block.refuse("name",
                         QObject::tr("repeats \"%1\"; each link needs its own").arg(link.name));
        }
    }
    block.read("enabled", link.enabled);
    const bool hasType = readTypeAndProtocol(block, link, config.watch.role, use);
    block.read("silent_after_s", link.silentAfter, 0s, 30 * kDay);
    if (!hasType) {
        return link;
    }
    if (const plugin::LinkPlugin* maker = PluginRegistry::instance().find(link.type)) {
        readPluginKeys(block, *maker, link, config.path);
    } else {
        for (const QString& key : block.unknownKeys()) {
            link.settings[key] = block.value(key);
        }
    }
    return link;
}

void readLinks(SectionReader& file, FirstProblem& problem, Config& config, ConfigUse use)
{
    const toml::node* node = file.find("link");
    if (!node || (node->is_array() && node->as_array()->empty())) {
        return;
    }
    if (!node->is_array_of_tables()) {
        file.refuse("link", QObject::tr("must be written [[link]], with double brackets"));
        return;
    }
    for (const toml::node& block : *node->as_array()) {
        if (std::cmp_equal(config.links.size(), kMaxLinks)) {
            problem.note(block.source().begin.line, QObject::tr("there can be at most 100 links"));
            return;
        }
        config.links += readLink({block.as_table(), "[[link]]", problem}, config, use);
    }
    for (LinkConfig& link : config.links) {
        for (int number = 1; link.name.isEmpty() && !link.type.isEmpty(); ++number) {
            const QString name = link.type + (number > 1 ? '-' + QString::number(number) : "");
            if (std::ranges::count(config.links, name, &LinkConfig::name) == 0) {
                link.name = name;
            }
        }
    }
}

} // namespace

Result<Config> parseConfig(std::string_view text, const QString& path, ConfigUse use)
{
    toml::table root;
    try {
        root = toml::parse(text);
    } catch (const toml::parse_error& error) {
        return fail("{}, line {}: this is not valid TOML. {}", path.toStdString(),
                    error.source().begin.line, error.description());
    }
    Config config;
    config.path = QFileInfo(path).absoluteFilePath();
    FirstProblem problem;
    SectionReader file(&root, {}, problem);
    readStation(file.section("station"), config);
    readWatch(file, config.watch);
    readChart(file.section("chart"), config);
    readBeacons(file.section("beacons"), problem, config);
    readEcall(file.section("ecall"), problem, config);
    readHoming(file.section("homing"), problem, config);
    readGmdss(file.section("gmdss"), problem, config);
    readNotify(file.section("notify"), config);
    readDisplay(file.section("display"), config.display);
    readMetrics(file.section("metrics"), config);
    readLinks(file, problem, config, use);
    readBoat(file, problem, config);
    for (const QString& key : file.unknownKeys()) {
        if (const toml::node* node = root.get(key.toStdString()); node && node->is_value()) {
            file.refuse(key,
                        QObject::tr("is an unknown key here; keys belong under a header such as "
                                    "[station] or [[link]]"));
        }
    }
    file.refuseUnknownKeys();
    return problem.result(path).map([&] { return config; });
}

QString resolvePath(const QString& written, const QString& configPath)
{
    if (written.isEmpty()) {
        return written;
    }
    const QString path = written.startsWith("~/") ? QDir::homePath() + written.mid(1) : written;
    return QDir::cleanPath(QFileInfo(configPath).absoluteDir().absoluteFilePath(path));
}

} // namespace watchdeck
