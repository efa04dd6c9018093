#pragma once

#include "core/codec/wire/packet.h"

/// Between a hardware base unit and its display. `code` is that of the message to the shore.
namespace watchdeck::wire {

inline constexpr std::uint16_t kNoMotion = 0xFFFF;

// The unit repeats the next three each second, and nothing answers them.

struct UnitStatus {
    static constexpr std::uint8_t kType = 0x01;
    std::uint16_t boot = 0; ///< Differs after each restart of the unit.
    std::uint8_t shore = 0; ///< Nothing to tell it, awaited, acknowledged, no answer.
    bool atSea = false;
    bool personsWanted = false;
    bool radioFailed = false;
    std::optional<std::uint8_t> persons;
    std::optional<Position> position;
    std::uint16_t speedDeciKn = kNoMotion;
    std::uint16_t courseDeciDeg = kNoMotion;

    static void layout(auto& self, auto& io)
    {
        io(self.boot);
        io(self.shore);
        io.flags(self.atSea, self.personsWanted, self.radioFailed);
        io(self.persons);
        io(self.position);
        io(self.speedDeciKn);
        io(self.courseDeciDeg);
    }
};

struct DeviceStatus {
    static constexpr std::uint8_t kType = 0x02;
    std::optional<std::uint8_t> device; ///< Empty for one in reach that is not registered.
    std::uint32_t serial = 0;
    std::uint8_t reach = 0;
    std::optional<std::uint8_t> battery;
    std::int8_t signalDbm = 0; ///< 0 if it is not known.
    std::uint16_t silentS = 0;

    static void layout(auto& self, auto& io)
    {
        io(self.device);
        io(self.serial);
        io(self.reach);
        io(self.battery);
        io(self.signalDbm);
        io(self.silentS);
    }
};

struct AlarmStatus {
    static constexpr std::uint8_t kType = 0x03;
    std::uint8_t code = 0;
    std::uint8_t round = 0; ///< Tells this alarm from the one before it with the same code.
    bool received = false;
    bool attended = false;
    bool cancelled = false;
    std::optional<Position> position;
    std::uint16_t ageS = 0;

    static void layout(auto& self, auto& io)
    {
        io(self.code);
        io(self.round);
        io.flags(self.received, self.attended, self.cancelled);
        io(self.position);
        io(self.ageS);
    }
};

// Each of the rest is repeated until a Receipt with its sequence number comes.

struct Receipt {
    static constexpr std::uint8_t kType = 0x7F;
    std::uint8_t refused = 0;
    std::string reason;

    static void layout(auto& self, auto& io)
    {
        io(self.refused);
        io(self.reason);
    }
};

/// Either way. With no device it is from the shore for the display, or the reverse.
struct Text {
    static constexpr std::uint8_t kType = 0x04;
    std::optional<std::uint8_t> device;
    std::string text;

    static void layout(auto& self, auto& io)
    {
        io(self.device);
        io(self.text);
    }
};

struct SetPassage {
    static constexpr std::uint8_t kType = 0x10;
    std::uint8_t atSea = 0;

    static void layout(auto& self, auto& io) { io(self.atSea); }
};

struct SetPersons {
    static constexpr std::uint8_t kType = 0x11;
    std::uint8_t persons = 0;

    static void layout(auto& self, auto& io) { io(self.persons); }
};

/// Raises an alarm, or brings an open one up to date.
struct RaiseAlarm {
    static constexpr std::uint8_t kType = 0x12;
    std::uint8_t code = 0;
    bool seen = false;   ///< Acknowledged on the display.
    bool marked = false; ///< By the MOB key, for a person who may have no device.
    std::optional<Position> position;
    std::uint16_t ageS = 0;

    static void layout(auto& self, auto& io)
    {
        io(self.code);
        io.flags(self.seen, self.marked);
        io(self.position);
        io(self.ageS);
    }
};

struct CloseAlarm {
    static constexpr std::uint8_t kType = 0x13;
    std::uint8_t code = 0;
    std::uint8_t round = 0; ///< 0 is whichever is open.

    static void layout(auto& self, auto& io)
    {
        io(self.code);
        io(self.round);
    }
};

struct Register {
    static constexpr std::uint8_t kType = 0x14;
    std::uint8_t device = 0;
    std::uint32_t serial = 0; ///< 0 frees the number.
    bool skipper = false;
    std::string name;

    static void layout(auto& self, auto& io)
    {
        io(self.device);
        io(self.serial);
        io.flags(self.skipper);
        io(self.name);
    }
};

} // namespace watchdeck::wire
