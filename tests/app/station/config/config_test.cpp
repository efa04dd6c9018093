#include "app/station/config/boat_faults.h"
#include "app/station/config/config_file.h"

#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <random>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::HasSubstr;

template <class T>
std::string errorOf(const Result<T>& result)
{
    return result ? "" : result.error().message;
}

class ConfigTest : public testing::Test {
protected:
    void write(const QByteArray& bytes)
    {
        QFile file(path);
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

    std::string contents()
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
    }

    Config load(const QByteArray& bytes)
    {
        write(bytes);
        const auto config = loadConfig(path);
        EXPECT_EQ(errorOf(config), "");
        return config.value_or(Config{});
    }

    QTemporaryDir folder;
    QString path = folder.filePath("watchdeck.toml");
    LinkConfig udp{.name = "gps", .type = "udp", .settings = {{"listen", "2000"}}};
};

TEST_F(ConfigTest, EmptyFileGivesTheDefaults)
{
    const Config config = load("");

    EXPECT_EQ(config.path, path);
    EXPECT_EQ(config.journal, folder.filePath("watch.db"));
    EXPECT_EQ(config.watch.role, Role::Centre);
    EXPECT_EQ(config.fleet, "");
    EXPECT_TRUE(config.links.isEmpty());
}

TEST_F(ConfigTest, ReadsABoat)
{
    const Settings watch = load(R"(
        [station]
        role = "bridge"
        name = "Sea Dog"
        [boat]
        mmsi = 235000001
        [crew]
        alarm_after_s = 20
        [[link]]
        type = "serial"
        port = "/dev/null"
        protocol = "unit-display"
        [[link]]
        name = "relay"
        listen = "127.0.0.1:2000"
        protocol = "none"
        [[output]]
        link = "relay"
        format = "Relay"
        on_hex = "A0 01"
        off = "x\r"
    )")
                               .watch;

    EXPECT_EQ(watch.boat.baseUnit, Settings::Boat::Unit::Hardware);
    EXPECT_EQ(watch.boat.name + watch.boat.mmsi, "Sea Dog235000001");
    EXPECT_EQ(watch.crew.warnAfter, 10s);
    EXPECT_EQ(watch.outputs.at(0).on + watch.outputs.at(0).off, "a001780d");
}

TEST_F(ConfigTest, ABoatThatCouldNotWorkIsRefusedWithItsLine)
{
    const QByteArray bridge = "[station]\nrole = 'bridge'\n";
    const QByteArray link = "[[link]]\nname = 'a'\nlisten = '127.0.0.1:2000'\n";
    const QByteArray relay = "[[output]]\nlink = 'a'\nformat = 'relay'\non = '1'\n";
    for (const auto& [text, words] : std::initializer_list<std::pair<QByteArray, const char*>>{
             {"[crew]\n", "needs role"},
             {"[[link]]\ntype = 'ble-scan'\n", "line 2"},
             {bridge + "[crew]\nalarm_after_s = 10\nwarn_after_s = 10\n", "line 5"},
             {bridge + "[boat]\nmmsi = '12'\n", "nine digits"},
             {bridge + "[boat]\nbase_unit = 'hardware'\n[[link]]\ntype = 'ble-scan'\n",
              "hears the devices"},
             {bridge + link + relay + "off_hex = '31'\n", "must differ"},
             {bridge + link + relay + "off = '0'\n[[output]]\nlink = 'a'\n", "cannot carry both"},
             {bridge + "[[output]]\nlink = 'absent'\n", "name of a [[link]]"},
             {bridge + link + "type = 'udp'\n[[output]]\nlink = 'a'\n", "needed on a UDP"},
             {bridge + link + "[[output]]\nlink = 'a'\nformat = 'relay'\non = '1'\n", "off_hex"}}) {
        write(text);
        EXPECT_THAT(errorOf(loadConfig(path)), HasSubstr(words));
    }
}

TEST_F(ConfigTest, AReferenceBeaconNeedsItsIdAndItsPlace)
{
    const QByteArray block = "[[beacons.reference]]\nhex_id = '9c634 e2ab5 09240'\n";
    const BeaconsConfig beacons =
        load("[beacons]\nfolder = 'in'\nthreads = 1\n" + block + "lat = 43.56\nlon = 1.48\n")
            .beacons;
    EXPECT_EQ(beacons.folder, folder.filePath("in"));
    EXPECT_EQ(beacons.threads, 1);
    EXPECT_EQ(beacons.references.at(0).hexId, "9C634E2AB509240");
    EXPECT_EQ(beacons.references.at(0).lon, 1.48);
    for (const auto& [text, words] : std::initializer_list<std::pair<QByteArray, const char*>>{
             {block + "lat = 43.56\n", "\"lon\""},
             {block + "lat = 91\nlon = 1\n", "line 3"},
             {"[[beacons.reference]]\nhex_id = '9C'\nlat = 1\nlon = 1\n", "15 or 23"},
             {"[beacons.reference]\n", "double brackets"}}) {
        write(text);
        EXPECT_THAT(errorOf(loadConfig(path)), HasSubstr(words));
    }
}

TEST(BoatMisfit, ABaseUnitWithoutItsLinkOrAModemWithoutABaseUnitIsPointedOut)
{
    using Unit = Settings::Boat::Unit;
    const auto titleOf = [](Unit unit, const QList<LinkConfig>& links) {
        const Config config{.watch = {.role = Role::Bridge, .boat = {unit}}, .links = links};
        return misfitOf(config).value_or(Fault{}).title;
    };
    EXPECT_THAT(titleOf(Unit::Watchdeck, {{.type = "sms", .enabled = false}}),
                HasSubstr("No modem"));
    EXPECT_THAT(titleOf(Unit::None, {{.type = "sms"}}), HasSubstr("does not call"));
    EXPECT_THAT(titleOf(Unit::Hardware, {}), HasSubstr("No link"));
    EXPECT_EQ(titleOf(Unit::Watchdeck, {{.type = "iridium-modem"}}), "");
    EXPECT_EQ(titleOf(Unit::Hardware, {{.protocol = "unit-display"}}), "");
    EXPECT_EQ(titleOf(Unit::None, {}), "");
}

TEST_F(ConfigTest, ReadsEveryKey)
{
    const Config config = load(R"(
        [station]
        name = "MRCC Example"
        role = "Bridge"
        operator = "Desk 2"
        journal = "data/j.db"
        fleet = "/srv/fleet.csv"
        keep_positions_h = 1.5
        [alerts]
        silence_s = 20
        escalate_after_s = 90
        [traffic]
        lost_after_at_least_s = 600
        keep_lost_s = 60
        max_targets = 5000
        [collision]
        cpa_nm = 1
        tcpa_s = 300
        [monitoring]
        report_interval_s = 900
        safe_delay_s = 600
        window_s = 100
        round_trip_s = 200
        polls = 5
        [chart]
        mbtiles = "a.mbtiles"
        base_map_url = "http://127.0.0.1:8080/"
        [[link]]
        name = "log"
        type = "file"
        protocol = "NMEA"
        enabled = false
        silent_after_s = 0
        path = "in.nmea"
        lines_per_s = 10
        [[link]]
        type = "serial"
        port = "/dev/ttyUSB0"
        baud = 4800
    )");

    EXPECT_EQ(config.name, "MRCC Example");
    EXPECT_EQ(config.operatorName, "Desk 2");
    EXPECT_EQ(config.journal, folder.filePath("data/j.db"));
    EXPECT_EQ(config.fleet, "/srv/fleet.csv");
    EXPECT_EQ(config.keepPositions, 90min);
    const auto& [role, alerts, traffic, collision, monitoring] =
        std::tie(config.watch.role, config.watch.alerts, config.watch.traffic,
                 config.watch.collision, config.watch.monitoring);
    EXPECT_EQ(role, Role::Bridge);
    EXPECT_THAT(alerts, testing::FieldsAre(20s, 90s));
    EXPECT_THAT(traffic, testing::FieldsAre(10min, 1min, 5000));
    EXPECT_THAT(collision, testing::FieldsAre(1, 5min));
    EXPECT_THAT(monitoring, testing::FieldsAre(15min, 100s, 200s, 5, 10min));
    EXPECT_EQ(config.chartFiles, QStringList{folder.filePath("a.mbtiles")});
    EXPECT_EQ(config.baseMapUrl, "http://127.0.0.1:8080/");
    const QList<LinkConfig> links{
        {"log",
         "file",
         "nmea",
         false,
         0s,
         {{"path", folder.filePath("in.nmea")}, {"lines_per_s", 10.0}}},
        {"serial", "serial", "nmea", true, 60s, {{"port", "/dev/ttyUSB0"}, {"baud", "4800"}}}};
    EXPECT_EQ(config.links, links);
}

TEST_F(ConfigTest, UnnamedLinksTakeFreeNamesFromTheirType)
{
    const Config config = load("[[link]]\n[[link]]\nlisten = 2000\n[[link]]\nname = 'tcp'");

    ASSERT_EQ(config.links.size(), 3);
    EXPECT_EQ(config.links[0].name, "tcp-2");
    EXPECT_EQ(config.links[1].name, "tcp-3");
}

TEST_F(ConfigTest, RefusesWithFileLineAndCause)
{
    const std::vector<std::tuple<const char*, int, const char*>> cases{
        {"[station]\n\nnmae = 'x'", 3, "did you mean \"name\"?"},
        {"[station]\nrole = 'center'", 2, "did you mean \"centre\"?"},
        {"[station]\nname = 7", 2, "must be text"},
        {"[station]\njournal = ''", 2, "path of a file"},
        {"[station]\njournal = 'postgresql://u:p@ss@h/d'", 2, "%40 for @"},
        {"[station]\njournal = 'host=h password=p'", 2, "key=value"},
        {"[station]\njournal = 'mysql://u:p@h/d'", 2, "start with postgresql://"},
        {"[station]\nrole = 'bridge'\njournal = 'postgresql://h/d'", 3, "file on a bridge"},
        {"[station]\nname = \"open", 2, "not valid TOML"},
        {"#\n[Station]", 2, "did you mean \"station\"?"},
        {"name = 'x'", 1, "under a header"},
        {"station = 1", 1, "must be a section"},
        {"[alerts]\nsilence = 5", 2, "did you mean \"silence_s\"?"},
        {"[alerts]\nsilence_s = '5'", 2, "without quotes"},
        {"[alerts]\nsilence_s = nan", 2, "from 1 to 3600"},
        {"[monitoring]\npolls = 1.5", 2, "whole number"},
        {"[monitoring]\npolls = -1\n[station]\nx = 1", 2, "\"polls\""},
        {"[chart]\nmbtiles = [1]", 2, "must be text"},
        {"[chart]\nbase_map_url = 'tiles'", 2, "http://"},
        {"[link]\ntype = 'tcp'", 1, "double brackets"},
        {"[[link]]\nport = 'x'\ntype = 'seral'", 3, "did you mean \"serial\"?"},
        {"[[link]]\nprotocol = 'carrier-pigeon'", 2, "the choices are: nmea"},
        {"[[link]]\nname = 'a'\n[[link]]\nname = 'a'", 4, "repeats \"a\""},
        {"[[link]]\nenabled = 'no'", 2, "true or false"},
        {"[[link]]\nconect = 'h:1'", 2, "did you mean \"connect\"?"},
        {"[[link]]\nconnect = 'host'", 2, "a host and a port"},
        {"[[link]]\nconnect = '127.0.0.1:99999'", 2, "a host and a port"},
        {"[[link]]\nconnect = '192.168.1:10110'", 2, "a host and a port"},
        {"[[link]]\nconnect = 'h:1'\nlisten = '2'", 3, "together with \"connect\""},
        {"[[link]]\nlisten = 'name:2'", 2, "an address of this computer"},
        {"[[link]]\nallow = ['10.0.0.0/40']", 2, "10.0.0.0/40"},
        {"[[link]]\nallow = [1]", 2, "list of texts"},
        {"[[link]]\nmax_connections = 0", 2, "at least 1"},
        {"#\n[[link]]\ntype = 'file'", 2, "\"path\" must be given"},
        {"[[link]]\ntype = 'file'\npaht = 'x'", 3, "did you mean \"path\"?"},
        {"[[link]]\ntype = 'serial'\nport = 'x'\nbaud = 'fast'", 4, "whole number"},
        {"[[link]]\ntype = 'positioning'", 1, "\"source\" must be given"},
    };
    for (const auto& [text, line, cause] : cases) {
        write(text);
        EXPECT_THAT(
            errorOf(loadConfig(path)),
            AllOf(HasSubstr(fmt::format("watchdeck.toml, line {}:", line)), HasSubstr(cause)))
            << text;
    }
    EXPECT_THAT(errorOf(loadConfig(folder.filePath("none.toml"))), HasSubstr("none.toml: cannot"));
    EXPECT_THAT(errorOf(loadConfig(folder.path())), HasSubstr("cannot be read"));
    write(QByteArray(300'000, '#'));
    EXPECT_THAT(errorOf(loadConfig(path)), HasSubstr("too large"));
}

TEST_F(ConfigTest, ReplayAcceptsWhatItDoesNotOpenButNotMistakes)
{
    write("[station]\njournal = 'postgresql://h/d'\n"
          "[[link]]\ntype = 'iridium-directip'\nprotocol = 'base-unit'\ngateway = 'h:1'");
    const auto config = loadConfigForReplay(path);
    ASSERT_EQ(errorOf(config), "");
    EXPECT_EQ(config->journal, "postgresql://h/d");
    EXPECT_EQ(config->links.at(0).name, "iridium-directip");

    write("[monitoring]\npols = 2");
    EXPECT_THAT(errorOf(loadConfigForReplay(path)), HasSubstr("line 2"));
}

TEST_F(ConfigTest, EachEncodingAndLineEndIsReadAndKept)
{
    const QString before = "[station]\nname = \"Bodø\"";
    const QString after = before + "\n\n[[link]]\nname = \"gps\"\ntype = \"udp\"\n"
                                   "protocol = \"nmea\"\nlisten = \"2000\"\n";
    using enum QStringEncoder::Encoding;
    for (const auto& [encoding, mark] : {std::pair{Utf8, ""},
                                         {Utf8, "\xEF\xBB\xBF"},
                                         {Utf16LE, "\xFF\xFE"},
                                         {Utf16BE, "\xFE\xFF"},
                                         {Latin1, ""}}) {
        for (const char* end : {"\n", "\r\n", "\r"}) {
            const auto encode = [&, encoding = encoding, mark = mark](QString text) {
                const QByteArray body = QStringEncoder(encoding).encode(text.replace("\n", end));
                return QByteArray(mark + body);
            };
            EXPECT_EQ(load(encode(before)).name, "Bodø");
            EXPECT_EQ(errorOf(saveLink(path, {}, udp)), "");
            EXPECT_EQ(contents(), encode(after).toStdString());
        }
    }
}

TEST_F(ConfigTest, StarterLoadsAndNeverOverwrites)
{
    path = defaultConfigPath();
    ASSERT_EQ(path, qEnvironmentVariable("XDG_CONFIG_HOME") + "/watchdeck/watchdeck.toml");
    ASSERT_TRUE(createConfig(path));
    ASSERT_TRUE(saveLink(path, {}, udp));
    ASSERT_TRUE(createConfig(path));

    const auto config = loadConfig(path);
    ASSERT_TRUE(config);
    EXPECT_EQ(config->journal, qEnvironmentVariable("XDG_DATA_HOME") + "/watchdeck/watch.db");
    EXPECT_EQ(config->links, QList{udp});
}

TEST_F(ConfigTest, ReplacingALinkTouchesOnlyWhatChanged)
{
    LinkConfig link = load("# Mast\n[[link]] # roof\n  name = 'Bodø'# short\n  type = 'file'\n"
                           "  # Written by the logger\n  path = 'in.nmea' # relative\n"
                           "  loop = true\n  lines_per_s = 1_0   # slow\n\n# Last\n[alerts]\n")
                          .links.value(0);
    link.name = "say \"hi\"";
    link.enabled = false;
    link.settings.remove("loop");
    link.settings["lines_per_s"] = 2.5;

    ASSERT_EQ(errorOf(saveLink(path, "Bodø", link)), "");
    EXPECT_EQ(contents(), "# Mast\n[[link]] # roof\n  name = \"say \\\"hi\\\"\"# short\n"
                          "  type = 'file'\n  # Written by the logger\n"
                          "  path = 'in.nmea' # relative\n  lines_per_s = 2.5   # slow\n"
                          "  enabled = false\n\n# Last\n[alerts]\n");
}

TEST_F(ConfigTest, AGatewayHasItsOwnDefaultsThroughAChangeOfType)
{
    LinkConfig link = load("[[link]]\nname = 'a'\ntype = 'iridium-directip'\n").links.value(0);
    EXPECT_EQ(link.protocol, "base-unit");
    EXPECT_EQ(link.silentAfter, 0s);

    link.type = "tcp";
    link.protocol = "nmea";
    ASSERT_EQ(errorOf(saveLink(path, "a", link)), "");
    EXPECT_THAT(contents(), HasSubstr("silent_after_s = 0"));
}

TEST_F(ConfigTest, RemovingALinkKeepsCommentsAndTheNamesOfOthers)
{
    write("# Top\n[[link]]\nallow = [\n  '::1',\n]\n# Next\n[[link]]\nlisten = 2\n");

    ASSERT_EQ(errorOf(saveLink(path, "tcp", std::nullopt)), "");
    EXPECT_EQ(contents(), "# Top\n# Next\n[[link]]\nlisten = 2\nname = \"tcp-2\"\n");
}

TEST_F(ConfigTest, RefusedChangeLeavesTheFileAlone)
{
    const char* text = "[[link]]\nname = 'gps'\n";
    write(text);
    EXPECT_THAT(errorOf(saveLink(path, {}, udp)), HasSubstr("already a link named \"gps\""));
    EXPECT_THAT(errorOf(saveLink(path, "gone", udp)), HasSubstr("no link named \"gone\""));
    udp.protocol = "morse";
    EXPECT_THAT(errorOf(saveLink(path, "gps", udp)), HasSubstr("morse"));
    udp.settings["listen"] = "x";
    EXPECT_THAT(errorOf(saveLink(path, "gps", udp)), HasSubstr("\"listen\" must be"));
    EXPECT_EQ(contents(), text);

    write("link = [{name = 'a'}]");
    EXPECT_THAT(errorOf(saveLink(path, "a", std::nullopt)), HasSubstr("[[link]] block"));
}

TEST_F(ConfigTest, AnySeriesOfEditsReadsBack)
{
    const QStringList names{"a", "[[link]]", "# no", "\\ \"", "⚓ 🚢", "'''", "tcp"};
    const QList<LinkConfig> kinds{
        udp,
        {.type = "tcp", .silentAfter = 1500ms, .settings = {{"connect", "[::1]:5"}}},
        {.type = "tcp",
         .enabled = false,
         .settings = {{"allow", QStringList{"::1", "10.0.0.0/8"}}}},
        {.type = "file", .settings = {{"path", "/a b/ø\t"}, {"lines_per_s", 1e6}, {"loop", true}}}};
    std::mt19937 random(1);
    const auto pick = [&](const auto& list) {
        return list[static_cast<qsizetype>(random() % 840) % list.size()];
    };
    write("# Kept\r\n[station]\r\nname = 'x' # too");
    QList<LinkConfig> expected;
    for (int step = 0; step < 100; ++step) {
        LinkConfig link = pick(kinds);
        link.name = pick(names);
        const auto old = std::ranges::find(expected, link.name, &LinkConfig::name);
        const bool isNew = old == expected.end();
        const bool removes = !isNew && random() % 2 == 0;
        const auto saved =
            saveLink(path, isNew ? "" : link.name, removes ? std::nullopt : std::optional(link));
        if (isNew) {
            expected += link;
        } else if (removes) {
            expected.erase(old);
        } else {
            *old = link;
        }
        ASSERT_EQ(errorOf(saved), "") << contents();
        ASSERT_EQ(loadConfig(path).value().links, expected) << contents();
    }
    for (const LinkConfig& link : expected) {
        ASSERT_TRUE(saveLink(path, link.name, std::nullopt));
    }
    EXPECT_EQ(contents(), "# Kept\r\n[station]\r\nname = 'x' # too\r\n");
}

} // namespace
} // namespace watchdeck
