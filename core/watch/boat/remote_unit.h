#pragma once

#include "core/codec/wire/display_messages.h"
#include "core/watch/boat/base_station.h"
#include "core/watch/boat/unit_line.h"
#include "core/watch/crew/overboard.h"
#include "core/watch/crew/radios.h"

namespace watchdeck {

/// The `unit-display` protocol: Watchdeck as the display of a hardware base unit.
class RemoteUnit : public BaseStation {
public:
    RemoteUnit(const BoatContext& context, const Radios& radios, Overboard& overboard);

    void tellPassage() override;
    void tellPersons() override;
    void tellCrew(int number) override;
    void tellCall(const Call& call, const Call* before) override;
    void endCall(const Call& call) override;
    [[nodiscard]] Result<void> textShore(const std::string& text) override;
    [[nodiscard]] Result<void> textDevice(const Member& member, const std::string& text) override;

private:
    [[nodiscard]] Result<void> receive(const Frame& frame, const wire::Packet& packet);
    void takeStatus(const wire::UnitStatus& status, const std::string& link);
    /// The unit, or this display, has just started.
    void remind();
    void takeDevice(const wire::DeviceStatus& status, const std::string& link);
    void takeAlarm(const wire::AlarmStatus& status);
    /// Null for an alarm that this version does not know.
    [[nodiscard]] const Alert* raise(base_unit::Heading heading, const wire::AlarmStatus& status,
                                     bool isAnother);
    void takeText(const wire::Text& text, std::uint8_t sequence);
    [[nodiscard]] const Member& memberAt(int number, std::optional<std::uint32_t> serial);
    [[nodiscard]] Result<void> sendText(const wire::Text& text);

    BoatContext m_context;
    const Radios& m_radios;
    Overboard& m_overboard;
    UnitLine m_line{m_context};
    std::optional<std::uint16_t> m_boot;
    std::optional<std::uint8_t> m_lastText;
};

} // namespace watchdeck
