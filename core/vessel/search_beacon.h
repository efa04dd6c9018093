#pragma once

#include "core/codec/homing/short_text.h"
#include "core/vessel/beacon_relay.h"

#include <utility>

namespace watchdeck::homing {

/// What a search beacon tells the person who carries it.
struct BeaconNotice {
    enum class Kind : std::uint8_t {
        Calling,
        Woken,
        Heard, ///< By a searcher who is beyond a relay.
        Found,
        SearcherGone,
        DeadManWarning,
        WarningOver,
        Text,
        TextDelivered,
        Cancelled,
    };

    Kind kind = Kind::Calling;
    std::string text;
};

constexpr auto enumNames(BeaconNotice::Kind /*kind*/)
{
    return std::to_array<std::string_view>({"calling", "woken", "heard", "found", "searcher_gone",
                                            "dead_man_warning", "warning_over", "text",
                                            "text_delivered", "cancelled"});
}

/// The beacon's end of the protocol. Call advanceTo() at each nextDeadline().
class SearchBeacon {
public:
    static constexpr Duration kFastInterval = 200ms;
    /// It listens this long after a slow call.
    static constexpr Duration kWindow = 250ms;
    /// A fast beacon listens after one call in so many.
    static constexpr int kFastCallsPerWindow = 5;
    static constexpr Duration kSearcherGone = 30s;
    static constexpr Duration kCancelFor = 1min;
    /// A cancelled beacon is not woken again by the searcher who is still calling.
    static constexpr Duration kRestAfterCancel = 10min;
    /// A relay looks for others this long, this often. The period divides by no round interval.
    static constexpr Duration kSweep = 6s;
    static constexpr Duration kSweepEvery = 125'500ms;
    static constexpr Duration kRelayFor = 90s;
    static constexpr int kLeastRelayPercent = 30;
    static constexpr std::size_t kMaxTexts = 4;

    struct Settings {
        std::uint32_t id = 0;
        Duration interval = 5s;
        int hopLimit = 3;
        bool wakes = false; ///< While silent it listens, and a searcher can wake it.
        bool relays = false;
        std::optional<Duration> deadMan; ///< The longest time without a sign of life.
        Duration warning = 30s;          ///< From then to the call.
        bool isTest = false;
        bool hasTone = false;
        bool listensAlways = false;
    };

    /// What the battery pays for.
    struct Airtime {
        std::int64_t adverts = 0;
        std::int64_t tones = 0;
        Duration listening{};
    };

    /// It starts silent.
    SearchBeacon(const Settings& settings, Time now);

    void callForHelp(Time now);
    void cancel(Time now);
    void showLife(Time now);
    void setPosition(Time now, Position position, std::optional<double> accuracyM);
    void setBattery(std::uint8_t percent) { m_call.batteryPercent = percent; }
    /// Texts go in turn, each with every slow call until a searcher has it.
    [[nodiscard]] Result<void> sendText(std::string_view text);

    void receive(Time now, const Advert& advert);
    void advanceTo(Time now);
    [[nodiscard]] Time nextDeadline() const;

    [[nodiscard]] bool isCalling() const { return m_isCalling; }
    [[nodiscard]] bool isFast() const { return m_call.isFast; }
    [[nodiscard]] const Airtime& airtime() const { return m_airtime; }
    [[nodiscard]] std::vector<Advert> takeAdverts() { return std::exchange(m_adverts, {}); }
    [[nodiscard]] std::vector<BeaconNotice> takeNotices() { return std::exchange(m_notices, {}); }

private:
    void activate(Time now, BeaconNotice::Kind why);
    void obey(Time now, const Advert& advert, const Reply& reply);
    void read(const TextPart& part);
    void beat(Time now);
    void watchForLife(Time now);
    [[nodiscard]] std::optional<Time> lifeDeadline() const;
    [[nodiscard]] bool relays() const;
    void listen(Time now, Duration length);
    void send(Advert advert);
    void tell(BeaconNotice::Kind kind, std::string text = {});

    Settings m_settings;
    Call m_call;
    std::uint16_t m_counter;
    bool m_isCalling = false;
    bool m_isWarning = false;
    Time m_beatAt;
    Time m_sweepAt;
    Time m_aliveAt;
    Time m_listensUntil;
    Time m_positionAt;
    Time m_directReplyAt;
    Time m_replyAt;
    std::optional<Time> m_cancelledAt;
    int m_textNumber;
    std::deque<std::vector<TextPart>> m_texts;
    TextJoiner m_joiner;
    std::string m_lastText;
    BeaconRelay m_relay;
    Airtime m_airtime;
    std::vector<Advert> m_adverts;
    std::vector<BeaconNotice> m_notices;
};

} // namespace watchdeck::homing
