#pragma once

#include "core/codec/ais/encoder.h"
#include "core/codec/nmea/encoder.h"
#include "core/watch/collision/collision.h"
#include "core/watch/fences/fences.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/watch.h"

#include <gmock/gmock.h>

namespace watchdeck {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

inline constexpr Time kStart = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14) + 3h;
inline constexpr Position kOrigin{50, -4};
inline constexpr Mmsi kTrawler{235'000'001};
inline constexpr Mmsi kFerry{227'000'002};
inline constexpr Mmsi kSart{970'010'001};

/// Metres from kOrigin, by the tabulated lengths of a degree at latitude 50.
[[nodiscard]] Position at(double eastM, double northM);
/// For short distances near kOrigin.
[[nodiscard]] double metresBetween(Position a, Position b);

[[nodiscard]] ais::Message report(Mmsi mmsi, std::optional<Position> position, double speedKn = 5,
                                  double courseDeg = 0, int status = 0);
[[nodiscard]] ais::Message beacon(Mmsi mmsi, std::optional<Position> position, int status = 14);
[[nodiscard]] ais::Message broadcast(Mmsi mmsi, std::string text);

/// A body with the checksum of IEC 61162-1 added.
[[nodiscard]] std::string checked(std::string_view body);
[[nodiscard]] std::string tagBlock(std::string_view tags);
[[nodiscard]] std::string loggedAt(Time time);
/// Why it was refused; empty if it was not.
[[nodiscard]] std::string refusal(const Result<void>& result);

/// One line of JSON for each.
[[nodiscard]] std::vector<std::string> stored(const std::vector<Fact>& facts);
[[nodiscard]] std::unique_ptr<Watch> restored(const Settings& settings,
                                              const std::vector<std::string>& journal);

std::ostream& operator<<(std::ostream& out, const Alert& alert);

/// A watch on a virtual clock, told things as a station tells it.
class WatchTest : public testing::Test {
protected:
    WatchTest() { begin({}); }

    void begin(const Settings& settings);
    /// A new watch from this one's snapshot, by way of JSON.
    void restart(Duration downtime = 0s, std::vector<std::string> links = {});

    void replaceWatch(std::unique_ptr<Watch> watch) { m_watch = std::move(watch); }

    [[nodiscard]] Watch& watch() { return *m_watch; }
    [[nodiscard]] Time now() const { return m_watch->now(); }
    void advance(Duration by);
    Result<void> handle(const Input& input);

    void hear(std::string line, std::string link = "ais");
    void hear(const ais::Message& message, std::string_view prefix = {});
    void ownShipAt(Position position, double speedKn = 10, double courseDeg = 0);

    template <class T>
    [[nodiscard]] Result<void> attempt(const T& command)
    {
        return handle({now(), makeCommand(command, "Kim")});
    }

    template <class T>
    void order(const T& command)
    {
        EXPECT_EQ(refusal(attempt(command)), "");
    }

    /// The open ones, oldest first.
    [[nodiscard]] std::vector<Alert> alerts() const;
    /// Fails the test unless exactly one is open.
    [[nodiscard]] Alert onlyAlert() const;
    [[nodiscard]] AlertState stateOf(AlertId id) const;
    /// The titles of the alerts that began to sound, whether new or returned, in order.
    [[nodiscard]] const std::vector<std::string>& sounded() const { return m_sounded; }
    [[nodiscard]] Target target(Mmsi mmsi) const;
    /// Every fact since the last call.
    [[nodiscard]] std::vector<Fact> takeFacts() { return std::exchange(m_facts, {}); }

private:
    void collectFacts();

    std::unique_ptr<Watch> m_watch;
    std::vector<Fact> m_facts;
    std::vector<std::string> m_sounded;
};

} // namespace watchdeck
