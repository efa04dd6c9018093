#pragma once

#include "core/codec/wire/psd_messages.h"

namespace watchdeck::vessel {

/// The wearer's end of the link, by the rules in docs/wire.md: a deterministic function of what it
/// is told. The time must not run backwards; call advanceTo() at each nextDeadline().
class PersonalDevice {
public:
    static constexpr Duration kBeatEvery = 2s;
    /// While a beat goes unanswered.
    static constexpr Duration kRetryEvery = 1s;
    static constexpr Duration kConfidenceEvery = 8s;
    static constexpr Duration kHold = 5s;
    static constexpr int kLowPercent = 20;
    static constexpr int kCriticalPercent = 5;
    /// If nobody takes them, the oldest go.
    static constexpr std::size_t kMaxPackets = 16;

    enum class Link { Off, Searching, Linked, Warning, Alarm };
    /// What the wearer is shown of their call for help.
    enum class Call { None, Sending, Heard, SeenOnBoard, ShoreKnows, Cancelling };

    explicit PersonalDevice(std::uint32_t serial)
        : m_serial(serial)
    {
    }

    void switchOn(Time now);
    /// It signs off first, and is on until that is acknowledged. A call for help must be cancelled
    /// before.
    void switchOff(Time now);
    /// Held for kHold, it calls for help, or cancels the call.
    void setButton(Time now, bool isDown);
    void setBattery(Time now, int percent);
    void receive(Time now, const wire::Packet& packet);

    void advanceTo(Time now);
    [[nodiscard]] std::optional<Time> nextDeadline() const;
    [[nodiscard]] std::vector<wire::Packet> takePackets() { return std::exchange(m_packets, {}); }

    [[nodiscard]] Link link() const { return m_link; }
    [[nodiscard]] Call call() const { return m_call; }
    [[nodiscard]] bool isBatteryLow() const { return m_battery && *m_battery <= kLowPercent; }
    /// How often the confidence light has flashed.
    [[nodiscard]] int flashes() const { return m_flashes; }
    [[nodiscard]] const std::string& text() const { return m_text; }

private:
    [[nodiscard]] bool isSigningOff() const;
    [[nodiscard]] std::optional<Time> lossAt() const;
    void beat(Time now);
    void followCall(const wire::Answer& answer);

    std::uint32_t m_serial;
    std::uint32_t m_home = 0;
    Link m_link = Link::Off;
    Call m_call = Call::None;
    std::optional<std::uint8_t> m_battery;
    bool m_wantsOff = false;
    std::uint8_t m_sequence = 0;
    std::uint8_t m_press = 0;
    std::uint8_t m_textNumber = 0;
    std::string m_text;
    int m_flashes = 0;
    Duration m_warnAfter{};
    Duration m_alarmAfter{};
    Time m_answeredAt;
    Time m_beatAt;
    Time m_sentAt;
    Time m_flashAt;
    bool m_isButtonDown = false;
    std::optional<Time> m_heldAt;
    std::vector<wire::Packet> m_packets;
};

} // namespace watchdeck::vessel
