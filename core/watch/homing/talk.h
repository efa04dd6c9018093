#pragma once

#include "core/codec/homing/short_text.h"
#include "core/watch/homing/alarms.h"

namespace watchdeck::homing {

/// Replies, wake-up calls and texts. Each is sent again and again, since a beacon seldom listens.
class Talk : public Concern {
public:
    /// A link advertises what it is given for half as long again.
    static constexpr Duration kRepeat = 10s;
    static constexpr Duration kTextPatience = 10min;
    static constexpr int kHopLimit = 3;

    Talk(const Context& context, Alarms& alarms);

    void hear(const Quarry& quarry, const TextPart& part);
    /// Its call may show that it has our text.
    void checkText(const Quarry& quarry);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] Result<void> reply(const SendReply& command);
    [[nodiscard]] Result<void> text(const SendText& command);
    [[nodiscard]] Result<void> wake(const Wake& command);
    [[nodiscard]] Result<const Quarry*> beaconNamed(const std::string& name) const;
    [[nodiscard]] Result<void> requireScanner() const;
    void endText(const Quarry& quarry, Text::Stage stage);
    void speak(const Quarry& quarry, bool isReplying);
    void callAll(bool isOn);
    void send(std::uint32_t beacon, std::variant<Call, Reply, TextPart> body) const;
    [[nodiscard]] std::uint32_t ownId() const;

    const Context& m_context;
    Alarms& m_alarms;
    /// A beacon repeats its parts until it is answered, so they are not facts.
    std::map<std::string, TextJoiner> m_joiners;
};

} // namespace watchdeck::homing
