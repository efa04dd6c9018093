#include "tests/core/watch_fixture.h"

#include <cmath>

namespace watchdeck {

namespace {

constexpr double kMetresPerDegreeNorth = 111'229;
constexpr double kMetresPerDegreeEast = 71'696;

} // namespace

Position at(double eastM, double northM)
{
    return {kOrigin.lat + northM / kMetresPerDegreeNorth,
            kOrigin.lon + eastM / kMetresPerDegreeEast};
}

double metresBetween(Position a, Position b)
{
    return std::hypot((a.lat - b.lat) * kMetresPerDegreeNorth,
                      (a.lon - b.lon) * kMetresPerDegreeEast);
}

ais::Message report(Mmsi mmsi, std::optional<Position> position, double speedKn, double courseDeg,
                    int status)
{
    return {.type = 1,
            .mmsi = mmsi,
            .position = position,
            .speedKn = speedKn,
            .courseDeg = courseDeg,
            .status = status};
}

ais::Message beacon(Mmsi mmsi, std::optional<Position> position, int status)
{
    return report(mmsi, position, 0.5, 90, status);
}

ais::Message broadcast(Mmsi mmsi, std::string text)
{
    return {.type = 14, .mmsi = mmsi, .text = std::move(text)};
}

std::string checked(std::string_view body)
{
    unsigned sum = 0;
    for (const char c : body.substr(1)) {
        sum ^= static_cast<unsigned char>(c);
    }
    return fmt::format("{}*{:02X}", body, sum);
}

std::string tagBlock(std::string_view tags)
{
    return checked(fmt::format("\\{}", tags)) + '\\';
}

std::string loggedAt(Time time)
{
    return tagBlock(fmt::format("c:{}", time.time_since_epoch() / 1s));
}

std::string refusal(const Result<void>& result)
{
    return result ? "" : result.error().message;
}

std::vector<std::string> stored(const std::vector<Fact>& facts)
{
    std::vector<std::string> lines;
    for (const Fact& fact : facts) {
        fact.appendJson(lines.emplace_back());
    }
    return lines;
}

std::unique_ptr<Watch> restored(const Settings& settings, const std::vector<std::string>& journal)
{
    auto watch = std::make_unique<Watch>(settings);
    for (const std::string& line : journal) {
        if (const auto fact = watch->parseFact(line)) {
            watch->apply(*fact);
        } else {
            ADD_FAILURE() << fact.error().message << " in " << line;
        }
    }
    return watch;
}

std::ostream& operator<<(std::ostream& out, const Alert& alert)
{
    return out << toJson(alert);
}

void WatchTest::begin(const Settings& settings)
{
    m_watch = std::make_unique<Watch>(settings);
    m_watch->advanceTo(kStart);
    m_facts.clear();
    m_sounded.clear();
}

void WatchTest::restart(Duration downtime, std::vector<std::string> links)
{
    m_watch = restored(m_watch->settings(), stored(m_watch->snapshot()));
    EXPECT_EQ(refusal(handle({now() + downtime, makeCommand(Start{std::move(links)})})), "");
}

void WatchTest::advance(Duration by)
{
    m_watch->advanceTo(now() + by);
    collectFacts();
}

Result<void> WatchTest::handle(const Input& input)
{
    auto result = m_watch->handle(input);
    collectFacts();
    return result;
}

void WatchTest::collectFacts()
{
    using Change = AlertChanged::Change;
    for (Fact& fact : m_watch->takeFacts()) {
        const auto* changed = fact.as<AlertChanged>();
        if (changed != nullptr && changed->alert.isSounding() &&
            (changed->change == Change::Raised || changed->change == Change::Returned)) {
            m_sounded.push_back(changed->alert.title);
        }
        m_facts.push_back(std::move(fact));
    }
}

void WatchTest::hear(std::string line, std::string link)
{
    EXPECT_EQ(refusal(handle({now(), Frame{"nmea", std::move(link), {}, std::move(line)}})), "");
}

void WatchTest::hear(const ais::Message& message, std::string_view prefix)
{
    for (const std::string& line : ais::encode(message)) {
        hear(std::string(prefix) + line);
    }
}

void WatchTest::ownShipAt(Position position, double speedKn, double courseDeg)
{
    hear(nmea::encodeRmc({position, speedKn, courseDeg, now()}), "gps");
}

std::vector<Alert> WatchTest::alerts() const
{
    return m_watch->alerts().select([](const Alert&) { return true; });
}

Alert WatchTest::onlyAlert() const
{
    const auto open = alerts();
    EXPECT_THAT(open, SizeIs(1));
    return open.empty() ? Alert{} : open.front();
}

AlertState WatchTest::stateOf(AlertId id) const
{
    const Alert* alert = m_watch->alerts().find(id);
    return alert != nullptr ? alert->state : AlertState::Normal;
}

Target WatchTest::target(Mmsi mmsi) const
{
    const Target* found = m_watch->tracks().find(mmsi);
    if (found == nullptr || !found->fix) {
        ADD_FAILURE() << mmsi.toString() << " is not on the chart";
        return {.fix = TargetFix{}};
    }
    return *found;
}

} // namespace watchdeck
