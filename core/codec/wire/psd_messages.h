#pragma once

#include "core/codec/wire/packet.h"

/// Between a personal safety device, any repeaters, and the base unit.
namespace watchdeck::wire {

/// Device to base unit. It states all that the device has to say, so any one may be lost.
struct Beat {
    static constexpr std::uint8_t kType = 0x20;
    std::uint32_t serial = 0;
    std::uint32_t home = 0; ///< The base unit that watches it; 0 while it looks for one.
    std::optional<std::uint8_t> battery; ///< Per cent.
    bool alert = false;
    bool cancel = false;
    bool signOff = false;
    bool flat = false;         ///< The sign-off is for want of battery.
    bool unanswered = false;   ///< It has not heard the base unit for a while.
    std::uint8_t press = 0;    ///< Counts its alerts.
    std::uint8_t textSeen = 0; ///< The number of the last text that it took.
    std::uint8_t repeater = 0; ///< The first one that passed it on; 0 for none.
    std::uint8_t hops = 0;

    static void layout(auto& self, auto& io)
    {
        io(self.serial);
        io(self.home);
        io(self.battery);
        io.flags(self.alert, self.cancel, self.signOff, self.flat, self.unanswered);
        io(self.press);
        io(self.textSeen);
        io(self.repeater);
        io(self.hops);
    }
};

/// Base unit to device, under the sequence number of the beat that it answers.
struct Answer {
    static constexpr std::uint8_t kType = 0x21;
    std::uint32_t serial = 0;
    std::uint32_t base = 0;
    bool probe = false; ///< It answers no beat, and asks for one.
    bool alertHeard = false;
    bool seenOnBoard = false;
    bool shoreKnows = false;
    bool cancelHeard = false;
    bool signOffHeard = false;
    bool closed = false; ///< The alert has been closed on board.
    std::uint8_t press = 0;
    std::uint8_t warnAfterS = 0;
    std::uint8_t alarmAfterS = 0;
    std::uint8_t hops = 0;
    std::uint8_t textNumber = 0; ///< 0 with no text.
    std::string text;

    static void layout(auto& self, auto& io)
    {
        io(self.serial);
        io(self.base);
        io.flags(self.probe, self.alertHeard, self.seenOnBoard, self.shoreKnows, self.cancelHeard,
                 self.signOffHeard, self.closed);
        io(self.press);
        io(self.warnAfterS);
        io(self.alarmAfterS);
        io(self.hops);
        io(self.textNumber);
        io(self.text);
    }
};

/// Repeater to base unit.
struct RepeaterAlive {
    static constexpr std::uint8_t kType = 0x22;
    std::uint32_t home = 0;
    std::uint8_t repeater = 0;
    std::uint8_t hops = 0;

    static void layout(auto& self, auto& io)
    {
        io(self.home);
        io(self.repeater);
        io(self.hops);
    }
};

} // namespace watchdeck::wire
